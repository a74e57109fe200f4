package org.regelwerk.pv;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableCheck;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Condition;
import org.regelwerk.pv.LevyFacts.Allowance;
import org.regelwerk.pv.LevyFacts.Exemption;
import org.regelwerk.pv.LevyFacts.ExistingPlant;
import org.regelwerk.pv.LevyFacts.LevyYear;
import org.regelwerk.pv.LevyFacts.Rate;
import org.regelwerk.pv.LevyFacts.SelfSupplyStart;
import org.regelwerk.pv.LevyFacts.Share;
import org.regelwerk.pv.LevyFacts.Sized;
import org.regelwerk.pv.NegativePriceFacts.ExtensionTerms;
import org.regelwerk.pv.NegativePriceFacts.PriceTerms;
import org.regelwerk.pv.NegativePriceFacts.PriceYear;
import org.regelwerk.pv.NegativePriceFacts.SolarHour;
import org.regelwerk.pv.NegativePriceFacts.SolarMonth;
import org.regelwerk.pv.NegativePriceFacts.ZeroRun;
import org.regelwerk.pv.PlantFacts.Fallback;
import org.regelwerk.pv.PlantFacts.FixedTariffLimit;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.PlantFacts.Start;
import org.regelwerk.pv.PlantFacts.Sweep;
import org.regelwerk.pv.PlantFacts.Term;
import org.regelwerk.pv.TariffFacts.Conversion;
import org.regelwerk.pv.TariffFacts.Deduction;
import org.regelwerk.pv.TariffFacts.Degression;
import org.regelwerk.pv.TariffFacts.DegressionMonth;
import org.regelwerk.pv.TariffFacts.PublishedTariff;
import org.regelwerk.pv.TariffFacts.StatutoryValue;
import org.regelwerk.pv.TariffFacts.TariffMonth;
import org.regelwerk.pv.TaxFacts.TaxLimits;
import org.regelwerk.pv.TaxFacts.Taxpayer;

/** The decision tables of the PV business case. */
public final class PvTables {
    private static final DayFields START = new DayFields("plant.startDate", "plant.startYear", "plant.startMonth");
    /** The kind without Java whose tables and rules give the tariff. */
    static final String TARIFF = "pv-tariff";

    private static final String NEGATIVE = "pv/negative-prices";
    private static final Text ABOVE = Text.key("pv.capacityAbove");

    public static final Table<Start, Term> TERM = Table.of("pv/model", "PV term", Start.class, Term.class)
            .dated("year")
            .toTheDay(START)
            .build();

    public static final Table<Start, Sweep> SWEEP = Table.of("pv/model", "PV sensitivities", Start.class, Sweep.class)
            .dated("year")
            .toTheDay(START)
            .build();

    public static final Table<TariffMonth, PublishedTariff> PUBLISHED_TARIFFS = Table.of(
                    "pv/tariffs", "PV published tariffs", TariffMonth.class, PublishedTariff.class)
            .dated("start")
            .toTheDay(START)
            .sizeClasses("upToKwp", ABOVE)
            .with(Table.Trait.ON_DEMAND)
            .with(Table.Trait.RETIRED)
            .with(Table.Trait.HISTORICAL)
            .build();

    public static final Table<TariffMonth, StatutoryValue> STATUTORY_VALUES = Table.of(
                    "pv/tariffs", "PV values in the act", TariffMonth.class, StatutoryValue.class)
            .dated("start")
            .toTheDay(START)
            .sizeClasses("upToKwp", ABOVE)
            .with(Table.Trait.ON_DEMAND)
            .with(Table.Trait.RETIRED)
            .build();

    public static final Table<DegressionMonth, Degression> DEGRESSION = Table.of(
                    "pv/tariffs", "PV degression", DegressionMonth.class, Degression.class)
            .with(Table.Trait.HISTORICAL)
            .dated("start")
            .toTheDay(START)
            .build();

    public static final Table<Conversion, Deduction> DEDUCTION = Table.of(
                    "pv/tariffs", "PV fixed tariff deduction", Conversion.class, Deduction.class)
            .with(Table.Trait.RETIRED)
            .dated("year")
            .toTheDay(START)
            .build();

    public static final Table<Installation, FixedTariffLimit> FIXED_TARIFF_LIMIT = ofPlant(
                    "pv/tariffs", "PV fixed tariff limit", FixedTariffLimit.class)
            .only("remuneration", Remuneration.FIXED_TARIFF)
            .with(Table.Trait.RETIRED)
            .build();

    public static final Table<Installation, Fallback> FALLBACK = ofPlant(
                    "pv/tariffs", "PV fallback tariff", Fallback.class)
            .only("remuneration", Remuneration.FALLBACK)
            .with(Table.Trait.RETIRED)
            .build();

    public static final Table<LevyYear, Rate> LEVY_RATES = ofLevyYear("EEG levy", Rate.class)
            .keyedBy("firstMonth")
            .with(Table.Trait.PARTS)
            .check(PvTables::monthsFillTheYear)
            .says((rate, row) -> Text.key(
                    "pv.monthsLevyCt",
                    row.validity().text(),
                    rate.firstMonth(),
                    rate.firstMonth() + rate.months() - 1,
                    rate.levyCtKwh()))
            .build();

    public static final Table<LevyYear, Share> LEVY_SHARES = ofLevyYear("Levy shares", Share.class)
            .match("use")
            .says((share, row) -> Text.key(
                    "pv.paysLevy", row.validity().text(), share.question().use(), share.sharePct()))
            .build();

    public static final Table<Installation, Sized> LEVY_SIZES = ofPlant("pv/levy", "Levy plant sizes", Sized.class)
            .only("use", Use.SELF_SUPPLY)
            .bandAboveUpTo("capacityKwp")
            .build();

    public static final Table<LevyYear, Allowance> LEVY_ALLOWANCE = ofLevyYear("Levy allowance", Allowance.class)
            .only("use", Use.SELF_SUPPLY)
            .match("size")
            .build();

    public static final Table<LevyYear, Exemption> LEVY_EXEMPTIONS = ofLevyYear("Levy exemptions", Exemption.class)
            .only("use", Use.SELF_SUPPLY)
            .match("law")
            .match("size")
            .says((exemption, row) ->
                    Text.key("pv.plantSizePays", row.validity().text(), row.value("size"), exemption.sharePct()))
            .build();

    public static final Table<SelfSupplyStart, ExistingPlant> EXISTING_PLANTS = Table.of(
                    "pv/exemptions", "Levy on existing plants", SelfSupplyStart.class, ExistingPlant.class)
            .dated("year")
            .toTheDay(START)
            .build();

    public static final Table<Taxpayer, TaxLimits> TAX_EXEMPTION = Table.of(
                    "pv/exemptions", "Income tax exemption", Taxpayer.class, TaxLimits.class)
            .dated("year")
            .toTheDay(START)
            .build();

    public static final Table<PriceYear, ZeroRun> ZERO_RUNS = Table.of(
                    NEGATIVE, "Negative price runs", PriceYear.class, ZeroRun.class)
            .dated("year")
            .match("regime")
            .build();

    public static final Table<PriceTerms, SolarMonth> SOLAR_MONTHS = ofPrices("Solar months", SolarMonth.class)
            .keyedBy(
                    "month",
                    IntStream.rangeClosed(1, Month.values().length).boxed().toList())
            .build();

    public static final Table<PriceTerms, SolarHour> SOLAR_HOURS = ofPrices("Solar hours", SolarHour.class)
            .keyedBy("hour")
            .check(TableCheck.addsUpTo("sharePct", "100", "0"))
            .build();

    public static final Table<PriceTerms, ExtensionTerms> EXTENSION =
            ofPrices("Support extension", ExtensionTerms.class).build();

    public static final Table<Installation, Condition> CONDITIONS =
            Condition.table(ofPlant("pv/conditions", "PV conditions", Condition.class));

    public static final Topic TOPIC = new Topic(
                    "pv",
                    List.of(
                            TERM,
                            SWEEP,
                            PUBLISHED_TARIFFS,
                            STATUTORY_VALUES,
                            DEGRESSION,
                            DEDUCTION,
                            FIXED_TARIFF_LIMIT,
                            FALLBACK,
                            LEVY_RATES,
                            LEVY_SHARES,
                            LEVY_SIZES,
                            LEVY_ALLOWANCE,
                            LEVY_EXEMPTIONS,
                            EXISTING_PLANTS,
                            TAX_EXEMPTION,
                            ZERO_RUNS,
                            SOLAR_MONTHS,
                            SOLAR_HOURS,
                            EXTENSION,
                            CONDITIONS),
                    "conditions",
                    "exemptions",
                    "levy",
                    "limits",
                    "negative-prices",
                    "price",
                    "size-classes",
                    "tariff",
                    "term")
            .using(TARIFF);

    private PvTables() {}

    private static <A extends Record> TableBuilder<Installation, A> ofPlant(
            String workbook, String name, Class<A> answer) {
        return Table.of(workbook, name, Installation.class, answer)
                .dated("year")
                .toTheDay(START)
                .given("use", "use")
                .given("remuneration", "remuneration")
                .given("capacityKwp", "plant.capacityKwp");
    }

    private static <A extends Record> TableBuilder<LevyYear, A> ofLevyYear(String name, Class<A> answer) {
        return Table.of("pv/levy", name, LevyYear.class, answer)
                .dated("year")
                .given("use", "use")
                .given("law", "law");
    }

    private static <A extends Record> TableBuilder<PriceTerms, A> ofPrices(String name, Class<A> answer) {
        return Table.of(NEGATIVE, name, PriceTerms.class, answer).dated("year").toTheDay(START);
    }

    private static void monthsFillTheYear(List<TableRow> together, Consumer<Problem> report) {
        List<TableRow> rows = new ArrayList<>(together);
        rows.sort(Comparator.comparing(row -> row.decimal("firstMonth")));
        int next = 1;
        boolean seamless = true;
        for (TableRow row : rows) {
            seamless &= row.decimal("firstMonth").intValue() == next;
            next += row.decimal("months").intValue();
        }
        if (!seamless || next - 1 != Month.values().length) {
            report.accept(Problem.error(
                    rows.get(0).place("months"),
                    Text.key(
                            "pv.rowsMustCover",
                            rows.stream().map(TableRow::number).toList())));
        }
    }
}
