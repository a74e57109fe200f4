package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.regelwerk.testing.Outcomes.with;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Calculators;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Per;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Results;
import org.regelwerk.core.Unit;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

/** Typed values that cannot be right get a warning, and those that can get none. */
class UsualValuesTest {
    private static final String IN_A_TABLE = "a year without a row in the tables is refused";

    /** The numbers that need no usual range, each with the reason. */
    private static final Map<String, String> WITHOUT_RANGE = Map.of(
            "wacc observations.dataYear",
            IN_A_TABLE,
            "investment-contribution year",
            IN_A_TABLE,
            "market-premium year",
            IN_A_TABLE,
            "wind auctionYear",
            IN_A_TABLE,
            "pv plant.startYear",
            IN_A_TABLE,
            "pv plant.startMonth",
            "every month is usual, and any other number is refused",
            "hydro inflowSharePct",
            "the shares are scaled to their sum, so their unit does not matter",
            "wind draws",
            "a few are a fair choice for a quick look",
            "wind seed",
            "any number will do",
            "wind Correlation",
            "one typed in per cent is refused");

    private static final Set<Unit> WITH_PREFIXES =
            Set.of(Unit.CHF, Unit.EUR, Unit.GWH, Unit.KWH, Unit.MIO_M3, Unit.EUR_KW, Unit.EUR_KWP, Unit.KWH_KWP);

    /** Paths and powers of ten whose slip is a real value too: a yield near zero, a day's pond, a small basic supply. */
    private static final String ALSO_REAL = ".*(riskFree.*|inflowShare.*|(storageGwh|storageMioM3|basicSupplyGwh) -3)";

    private static final Map<String, String> CASES = Map.of("beta", """
            kind: wacc
            input:
              scheme: SUPPORT
              observations:
                - {dataYear: 2023, riskFreeEquityPct: 1.03, riskFreeDebtPct: 0.99, unleveredBeta: 0.6, creditSpreadBp: 150, marketRiskPremiumPct: 5.1}
            """, "project", """
            kind: investment-contribution
            input:
              year: 2020
              project: EXPANSION
              plant: {type: STORAGE, capacityMw: 45}
              investmentChf: 120000000
              years: 60
              annual: {revenueChf: 9000000, operatingCostChf: 1100000}
            """, "roof", """
            kind: pv
            input:
              use: SELF_SUPPLY
              remuneration: FIXED_TARIFF
              financing: PURCHASE
              discountPct: 3
              investment: {systemEurKwp: 1000}
              plant: {startYear: 2025, startMonth: 3, years: 20, capacityKwp: 10, yieldKwhKwp: 950}
              feedIn: {valueCtKwh: 7}
              consumption: {demandKwh: 5000, directUsePct: 30, gridCtKwh: 31, gridGrowthPct: 2}
            """, "river", """
            kind: hydro-revenue
            input: {waterYear: 2022, prices: prices.csv, plant: {type: RUN_OF_RIVER, turbineMw: 2, inflowGwh: 9}}
            """);

    @Test
    void everyNumberOfEveryKindHasAUsualRangeOrAReason() {
        Set<String> without = new TreeSet<>();
        for (var calculator : Calculators.all()) {
            String kind = calculator.kind().replaceAll("^(wind|hydro).*", "$1");
            eachNumber(InputType.of(calculator.inputType()), List.of(), "", (path, part) -> {
                if (part.field().usual().length == 0 && part.ratios().isEmpty()) {
                    without.add(kind + " " + path.replaceAll(".*(Correlation|inflowSharePct)", "$1"));
                }
            });
        }
        assertThat(without).containsExactlyInAnyOrderElementsOf(WITHOUT_RANGE.keySet());
    }

    @Test
    void everyRatioNamesANumberOfARecordAroundIt() {
        for (var calculator : Calculators.all()) {
            Set<String> numbers = new TreeSet<>();
            InputType input = InputType.of(calculator.inputType());
            Calculators.all().stream()
                    .filter(other -> other.topic().equals(calculator.topic()))
                    .forEach(other -> eachNumber(
                            InputType.of(other.inputType()), List.of(), "", (path, part) -> numbers.add(path)));
            eachNumber(
                    input,
                    List.of(),
                    "",
                    (path, part) -> assertThat(part.ratios())
                            .as(path)
                            .allMatch(per -> numbers.stream()
                                    .anyMatch(other -> other.endsWith(per.field())
                                            && path.startsWith(other.substring(0, other.lastIndexOf(per.field()))))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta", "project", "roof"})
    void aCleanCaseGetsNoWarningOnItsValues(String name) {
        assertThat(warnings(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta    | observations.0.unleveredBeta | 0    | 0 is not a plausible value
            project | annual.revenueChf            | 9000 | does not fit the 45 MW of plant.capacityMw: it is 200 CHF per MW
            roof    | consumption.gridGrowthPct    | 0.02 | 0.02 % is unusually near zero. Did you mean 2?
            """)
    void aDeterminationNamesTheFieldOfASlip(String name, String path, String value, String doubt) {
        assertThat(warnings(name, path + "=" + value))
                .singleElement()
                .asString()
                .startsWith(path)
                .contains(doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            project | annual.revenueChf=9                                            | annual.revenueChf.first       | mean 9,000,000?
            project | annual.revenueChf=0                                            | annual.revenueChf.first       | not a plausible
            project | investmentChf=120                                              | investmentChf                 | mean 120,000,000?
            project | annual.waterLevyChf=[0, 900, 950, 900000]                      | annual.waterLevyChf.amounts.1 | In all, 2 entries
            project | replacements=[{year: 30, amountChf: 14000, lifeYears: 30}]     | replacements.0.amountChf      | mean 14,000,000?
            project | fundsAvailableChf=50000                                        | fundsAvailableChf             | mean 50,000,000?
            project | annual.revenueChf={first: 9000000, growthPct: -0.01}           | annual.revenueChf.growthPct   | mean -1?
            roof    | feedIn.valueCtKwh=70                                           | feedIn.valueCtKwh             | mean 7?
            roof    | consumption.gridCtKwh=0.31                                     | consumption.gridCtKwh         | mean 31?
            roof    | plant.degradationPct=0.005                                     | plant.degradationPct          | mean 0.5?
            roof    | plant.yieldKwhKwp=0                                            | plant.yieldKwhKwp             | not a plausible
            river   | plant.turbineMw=2000                                           | plant.inflowGwh               | 2000 MW of turbineMw
            river   | reserve={priceEurMwh: 65, energyGwh: 100}                      | reserve.energyGwh             | mean 0.1?
            river   | forwardQuartersEurMwh=[[6, 7, 5, 5], [70, 50, 50], [50, 50], [50]] | forwardQuartersEurMwh.0.0 | mean 60?
            river   | method=SCHEDULE; ancillary.PRL.capacityPaymentEur=90000000     | ancillary.PRL.capacityPaymentEur | mean 90,000?
            river   | plant=; stages=[{type: STORAGE, turbineMw: 2}, {type: STORAGE, turbineMw: 3}]; premium={rateRpKwh: 9, project: NEW, capacityMw: 2500} | premium.capacityMw | the 5 MW
            beta    | observations.0.creditSpreadBp=0.015                            | observations.0.creditSpreadBp | mean 150?
            beta    | observations.0.marketRiskPremiumPct=0                          | observations.0.marketRiskPremiumPct | not a plausible
            beta    | observations.0.riskFreeEquityPct=0.0103                        | observations.0.riskFreeEquityPct | mean 1.03?
            """)
    void aSlipGetsOneWarningWithItsLikelyMeaning(String name, String settings, String path, String doubt) {
        assertThat(doubts(with(Case.parse(CASES.get(name)), settings.split("; "))))
                .singleElement()
                .satisfies(found -> assertThat(found.place().field()).isEqualTo(path))
                .satisfies(found -> assertThat(found.message().toString()).contains(doubt));
    }

    @Test
    void aWholeNumberWithAThousandsPointIsNamed() {
        assertThat(doubts(Shipped.load("published/wind-auction-2023.yaml").set("draws", "100.000")))
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.text().toString())
                        .contains("draws: 100.000 is read as 100. Did you mean 100,000?"));
    }

    @Test
    void bothRiskFreeRatesAsFractionsAreNamed() {
        assertThat(warnings("beta", "observations.0.riskFreeEquityPct=0.0103", "observations.0.riskFreeDebtPct=0.0099"))
                .map(warning -> warning.split(":", 2)[0])
                .containsExactly("observations.0.riskFreeDebtPct", "observations.0.riskFreeEquityPct");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roof    | consumption.gridGrowthPct=0; discountPct=0; tax.ratePct=0
            roof    | consumption.gridGrowthPct=0.1; consumption.demandGrowthPct=-0.5
            roof    | plant.capacityKwp=0.8; investment.storageEur=900; operation.otherEur=20
            project | annual.revenueChf=[0, -200000, 9000000]; residualValueChf=0
            beta    | observations.0.riskFreeEquityPct=0.03; observations.0.riskFreeDebtPct=-0.4
            beta    | observations.0.riskFreeEquityPct=0.4; observations.0.riskFreeDebtPct=0.02
            beta    | observations.0.riskFreeEquityPct=-0.5; observations.0.riskFreeDebtPct=0
            river   | forwardQuartersEurMwh=[[-5, 70, 50, 50], [70, 50, 50], [50, 50], [50]]
            river   | ancillary.PRL={tenders: tenders.csv, activationMarginEur: 40000000}
            """)
    void smallNegativeAndZeroValuesThatAreRealStayClean(String name, String settings) {
        assertThat(doubts(with(Case.parse(CASES.get(name)), settings.split("; "))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.regelwerk.report.ReportsTest#cases")
    void aShippedCaseIsCleanAndEachSlipOfAUnitInItIsNoticed(Path file) {
        Case given = Case.read(file);
        assumeTrue(
                Calculators.all().stream().anyMatch(each -> each.kind().equals(given.kind())),
                "a kind without Java has no usual ranges");
        assertThat(doubts(given)).isEmpty();
        Calculator<?, ?> calculator = Shipped.regelwerk().calculator(given);
        Record input = given.bind(
                        calculator.inputType(), Shipped.regelwerk().rulebook().input(calculator))
                .input();
        Case spelled = spelled(given, input);
        List<String> unnoticed = new ArrayList<>();
        Results.leaves(Inputs.plain(input)).forEach((path, leaf) -> {
            if (leaf instanceof Number number && number.doubleValue() != 0) {
                for (int power : slips(Unit.ofName(path))) {
                    String slip = new BigDecimal(leaf.toString())
                            .scaleByPowerOfTen(power)
                            .toPlainString();
                    if (!(path + " " + power).matches(ALSO_REAL) && !isNoticed(spelled.set(path, slip), path)) {
                        unnoticed.add(path + "=" + slip);
                    }
                }
            }
        });
        assertThat(unnoticed).isEmpty();
    }

    @Test
    void noRealPlantIsHeldImplausibleAgainstItsPower() {
        Case base = Case.parse(CASES.get("river"));
        int plants = 0;
        Path file = SharedData.path("data/plants/wasta-2018.csv");
        try (Tabular table =
                TableFile.of(DataFile.read(file, "plants", Limit.SERIES_BYTES)).open("")) {
            List<String> headers = table.header(row -> true).orElseThrow().texts();
            Map<String, String> columns = Map.of(
                    "plant.turbineMw", "Max. Leistung ab Generator",
                    "plant.inflowGwh", "Prod. ohne Umwälzbetrieb - J.",
                    "plant.turbineFlowM3s", "QTurbine [m3/sec]",
                    "plant.pumpMw", "Leistungsaufnahme Motoren");
            for (Row row = table.next(); row != null; row = table.next()) {
                Case plant = base;
                for (Map.Entry<String, String> column : columns.entrySet()) {
                    plant = plant.set(column.getKey(), row.text(headers.indexOf(column.getValue())));
                }
                Case given = plant;
                for (List<Problem> doubts :
                        new Problems().attempt(() -> doubts(given)).stream().toList()) {
                    assertThat(doubts)
                            .noneMatch(doubt -> doubt.message().toString().contains("does not fit"));
                    plants++;
                }
            }
        }
        assertThat(plants).isGreaterThan(600);
    }

    private static List<Integer> slips(Unit unit) {
        return switch (unit) {
            case PERCENT, BASIS_POINTS, CT_KWH, RP_KWH -> List.of(-2);
            case EUR_MWH, CHF_MWH -> List.of(-3);
            default -> WITH_PREFIXES.contains(unit) ? List.of(-6, -3, 3) : List.of();
        };
    }

    /** The case with every shorthand written out, so that each path of the input can be set. */
    private static Case spelled(Case given, Record input) {
        Case spelled = given;
        for (Map.Entry<String, Object> field :
                Results.children(Inputs.plain(input)).entrySet()) {
            spelled = spelled.set(field.getKey(), Inputs.nodes(field.getValue()));
        }
        return spelled;
    }

    private static boolean isNoticed(Case given, String path) {
        Problems problems = new Problems();
        problems.attempt(() -> doubts(given)).ifPresent(doubts -> doubts.forEach(problems::add));
        return problems.all().stream()
                .anyMatch(problem -> problem.place().field().equals(path));
    }

    private static List<Problem> doubts(Case given) {
        Calculator<?, ?> calculator = Shipped.regelwerk().calculator(given);
        return given.bind(calculator.inputType(), Shipped.regelwerk().rulebook().input(calculator))
                .doubts();
    }

    private static List<String> warnings(String name, String... settings) {
        return Shipped.regelwerk().determine(with(Case.parse(CASES.get(name)), settings)).warnings().stream()
                .filter(warning -> warning.code().equals("IMPLAUSIBLE_VALUE"))
                .map(warning -> warning.message().toString())
                .toList();
    }

    private static void eachNumber(
            InputType record, List<Per> ratios, String path, BiConsumer<String, InputType.Part> visitor) {
        for (InputType.Part declared : ((InputType.Group) record).parts()) {
            InputType.Part part = declared.under(ratios);
            InputType type = part.type();
            while (type instanceof InputType.Many || type instanceof InputType.Keyed) {
                type = type instanceof InputType.Many many ? many.item() : ((InputType.Keyed) type).value();
            }
            if (type instanceof InputType.Group) {
                eachNumber(type, part.ratios(), path + part.name() + ".", visitor);
            } else if (((InputType.Single) type).isNumber()) {
                visitor.accept(path + part.name(), part);
            }
        }
    }
}
