package org.regelwerk.hydro;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableCheck;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.hydro.MarketFacts.AncillaryTerms;
import org.regelwerk.hydro.MarketFacts.CostEstimate;
import org.regelwerk.hydro.MarketFacts.CostItem;
import org.regelwerk.hydro.MarketFacts.Deductions;
import org.regelwerk.hydro.MarketFacts.Fleet;
import org.regelwerk.hydro.MarketFacts.HedgeTerms;
import org.regelwerk.hydro.MarketFacts.IntradayTerms;
import org.regelwerk.hydro.MarketFacts.Participation;
import org.regelwerk.hydro.MarketFacts.PlantKind;
import org.regelwerk.hydro.MarketFacts.ReserveRoom;
import org.regelwerk.hydro.MarketFacts.ReserveTerms;
import org.regelwerk.hydro.MethodFacts.CyclingWindow;
import org.regelwerk.hydro.MethodFacts.DefaultEfficiency;
import org.regelwerk.hydro.MethodFacts.InflowProfile;
import org.regelwerk.hydro.MethodFacts.InflowQuestion;
import org.regelwerk.hydro.MethodFacts.LevelProfile;
import org.regelwerk.hydro.MethodFacts.LevelQuestion;
import org.regelwerk.hydro.MethodFacts.Span;
import org.regelwerk.hydro.MethodFacts.WaterYear;
import org.regelwerk.hydro.PremiumFacts.PremiumBar;
import org.regelwerk.hydro.PremiumFacts.PremiumClaim;
import org.regelwerk.hydro.PremiumFacts.PremiumLimits;
import org.regelwerk.hydro.PremiumFacts.PremiumQuestion;
import org.regelwerk.hydro.PremiumFacts.Retention;
import org.regelwerk.hydro.PremiumFacts.WhatIf;
import org.regelwerk.hydro.TradingFacts.CurveTerms;
import org.regelwerk.hydro.TradingFacts.PeakHours;
import org.regelwerk.hydro.TradingFacts.TradedYear;

/** The decision tables of the topic {@code hydro}. A water year is named by the year in which it starts. */
public final class HydroTables {
    private static final String DISPATCH = "hydro/dispatch";
    private static final String PROFILES = "hydro/profiles";
    private static final String MARKETS = "hydro/markets";
    private static final String PREMIUM = "hydro/sliding-premium";

    /** The columns of a profile, from October. */
    static final List<String> MONTH_COLUMNS = Arrays.stream(LevelProfile.class.getRecordComponents())
            .skip(1)
            .map(RecordComponent::getName)
            .toList();

    public static final Table<WaterYear, Span> RESERVOIR_LIMITS = yearly(DISPATCH, "Reservoir limits", Span.class)
            .check(TableCheck.notAbove("lowestPct", "highestPct"))
            .build();
    public static final Table<WaterYear, CyclingWindow> CYCLING_WINDOW =
            parameter("Cycling window", CyclingWindow.class);
    public static final Table<WaterYear, DefaultEfficiency> EFFICIENCY =
            parameter("Cycle efficiency", DefaultEfficiency.class);

    public static final Table<InflowQuestion, InflowProfile> INFLOW_PROFILES = Table.of(
                    PROFILES, "Inflow profiles", InflowQuestion.class, InflowProfile.class)
            .dated("waterYear")
            .match("catchment")
            .check(HydroTables::monthsAddUp)
            .build();
    public static final Table<LevelQuestion, LevelProfile> LEVEL_PROFILES = Table.of(
                    PROFILES, "Level profiles", LevelQuestion.class, LevelProfile.class)
            .dated("waterYear")
            .match("region")
            .given("region", "fill.region")
            .check(HydroTables::levelsAreUsual)
            .build();

    public static final Table<PlantKind, Participation> PARTICIPATION =
            byType("Market participation", Participation.class).build();
    public static final Table<PlantKind, Deductions> DEDUCTIONS =
            byType("Haircut and marketing", Deductions.class).build();
    public static final Table<PlantKind, Fleet> FLEET = byType("National fleet", Fleet.class)
            .checkAcross(atMostTheWhole("ancillaryPct"))
            .checkAcross(atMostTheWhole("reservePct"))
            .build();
    public static final Table<WaterYear, IntradayTerms> INTRADAY = parameter("Intraday", IntradayTerms.class);
    public static final Table<WaterYear, HedgeTerms> HEDGE =
            yearly(MARKETS, "Hedge", HedgeTerms.class).build();
    public static final Table<WaterYear, AncillaryTerms> ANCILLARY =
            parameter("Ancillary services", AncillaryTerms.class);
    public static final Table<WaterYear, ReserveTerms> RESERVE =
            yearly(MARKETS, "Reserve", ReserveTerms.class).build();
    public static final Table<WaterYear, ReserveRoom> RESERVE_ROOM =
            parameter("Room for the reserve", ReserveRoom.class);
    public static final Table<WaterYear, CostEstimate> COST_ESTIMATES = yearly(
                    MARKETS, "Marketing cost items", CostEstimate.class)
            .keyedBy("item", List.of(CostItem.values()))
            .check(TableCheck.notAbove("lowChfMwh", "highChfMwh"))
            .build();

    public static final Table<TradedYear, CurveTerms> CURVE =
            trading("Forward curve", CurveTerms.class).build();

    public static final Table<TradedYear, PeakHours> PEAK_HOURS = trading("Peak hours", PeakHours.class)
            .check(TableCheck.notAbove("fromHour", "untilHour"))
            .build();

    public static final Table<PremiumClaim, WhatIf> WHAT_IF = Table.of(
                    PREMIUM, "Sliding premium what-if", PremiumClaim.class, WhatIf.class)
            .dated("waterYear")
            .with(Table.Trait.HISTORICAL)
            .build();
    public static final Table<PremiumQuestion, PremiumLimits> PREMIUM_LIMITS = premium(
                    "Sliding premium limits", PremiumLimits.class)
            .match("project")
            .build();
    public static final Table<PremiumQuestion, PremiumBar> PREMIUM_BARS = premium(
                    "Sliding premium exclusions", PremiumBar.class)
            .match("type")
            .build();
    public static final Table<PremiumQuestion, Retention> RETENTION =
            premium("Sliding premium repayment", Retention.class).build();

    public static final Topic TOPIC = new Topic(
            "hydro",
            Stream.concat(
                            Stream.<Table<?, ?>>of(
                                    RESERVOIR_LIMITS,
                                    CYCLING_WINDOW,
                                    EFFICIENCY,
                                    INFLOW_PROFILES,
                                    LEVEL_PROFILES,
                                    PARTICIPATION,
                                    DEDUCTIONS,
                                    FLEET,
                                    INTRADAY,
                                    HEDGE,
                                    ANCILLARY,
                                    RESERVE,
                                    RESERVE_ROOM,
                                    COST_ESTIMATES,
                                    CURVE,
                                    PEAK_HOURS,
                                    WHAT_IF,
                                    PREMIUM_LIMITS,
                                    PREMIUM_BARS,
                                    RETENTION),
                            OrdinanceTables.ALL.stream())
                    .toList(),
            "premium-settlement",
            "premium-rate",
            "reserve",
            "trading",
            "sliding-premium",
            "sliding-premium-amount");

    private HydroTables() {}

    private static <A extends Record> TableBuilder<WaterYear, A> yearly(
            String workbook, String sheet, Class<A> answer) {
        return Table.of(workbook, sheet, WaterYear.class, answer).dated("waterYear");
    }

    private static <A extends Record> TableBuilder<TradedYear, A> trading(String sheet, Class<A> answer) {
        return Table.of("hydro/trading", sheet, TradedYear.class, answer)
                .dated("waterYear")
                .readBy("hydro-trading");
    }

    private static <A extends Record> Table<WaterYear, A> parameter(String name, Class<A> answer) {
        return yearly("hydro/parameters", name, answer)
                .parameterIn("Hydro parameters")
                .build();
    }

    private static <A extends Record> TableBuilder<PlantKind, A> byType(String sheet, Class<A> answer) {
        return Table.of(MARKETS, sheet, PlantKind.class, answer)
                .dated("waterYear")
                .match("type")
                .given("type", "plant.type");
    }

    private static <A extends Record> TableBuilder<PremiumQuestion, A> premium(String sheet, Class<A> answer) {
        return Table.of(PREMIUM, sheet, PremiumQuestion.class, answer)
                .dated("waterYear")
                .given("type", "plant.type")
                .given("project", "premium.project");
    }

    /** Reservoirs are at their lowest in spring. */
    private static void levelsAreUsual(List<TableRow> rows, Consumer<Problem> report) {
        for (String month : MONTH_COLUMNS) {
            Bounds usual = List.of("marPct", "aprPct", "mayPct").contains(month)
                    ? Bounds.usually(4.5, 75)
                    : Bounds.usually(9, 100);
            TableCheck.usual(month, row -> usual).check(rows, report);
        }
    }

    /** The types with pumps are one pool, whose share stands in the row of each. */
    private static TableCheck atMostTheWhole(String column) {
        return (rows, report) -> {
            Map<PlantType, BigDecimal> pools = new HashMap<>();
            for (TableRow row : rows) {
                row.find("type")
                        .map(type -> List.of((PlantType) type))
                        .orElse(List.of(PlantType.values()))
                        .forEach(type -> pools.merge(
                                type.pumps() ? PlantType.PUMPED_STORAGE : type, row.decimal(column), BigDecimal::max));
            }
            BigDecimal sum = pools.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.compareTo(Figure.HUNDRED.value()) > 0) {
                report.accept(Problem.warning(
                        rows.get(0).place(column),
                        Text.key(
                                "hydro.sharesAddUp",
                                rows.stream()
                                        .map(row -> row.place(column).cell())
                                        .distinct()
                                        .toList(),
                                sum)));
            }
        };
    }

    /** Twelve shares rounded to one decimal may miss their total by 0.6. */
    private static void monthsAddUp(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            BigDecimal sum = MONTH_COLUMNS.stream().map(row::decimal).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.subtract(Figure.HUNDRED.value()).abs().compareTo(new BigDecimal("0.6")) > 0) {
                report.accept(Problem.error(row.place(MONTH_COLUMNS.get(0)), Text.key("hydro.twelveSharesRow", sum)));
            }
        }
    }
}
