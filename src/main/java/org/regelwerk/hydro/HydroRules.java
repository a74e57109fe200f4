package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.hydro.MarketFacts.PlantKind;
import org.regelwerk.hydro.MethodFacts.Catchment;
import org.regelwerk.hydro.MethodFacts.InflowQuestion;
import org.regelwerk.hydro.MethodFacts.LevelQuestion;
import org.regelwerk.hydro.MethodFacts.WaterYear;

/** The study's method for one water year. Its facts say nothing of the plant, so a batch fires the rules once. */
final class HydroRules {
    private final int year;
    private final Region region;
    private final Context context;
    private final Decisions decisions;

    HydroRules(int year, Region region, Context context) {
        this.year = year;
        this.region = region;
        this.context = context;
        List<Record> facts = new ArrayList<>(List.of(new WaterYear(year), new LevelQuestion(year, region)));
        Stream.of(PlantType.values()).forEach(type -> facts.add(new PlantKind(year, type)));
        Stream.of(Catchment.values()).forEach(catchment -> facts.add(new InflowQuestion(year, catchment)));
        decisions = context.decide("waterYear", facts);
    }

    int year() {
        return year;
    }

    <A extends Record> A answer(Table<WaterYear, A> table) {
        return decisions.one(table, new WaterYear(year));
    }

    <A extends Record> List<A> answers(Table<WaterYear, A> table) {
        return decisions.all(table, new WaterYear(year));
    }

    MarketFacts.Participation markets(PlantType type) {
        return decisions.one(HydroTables.PARTICIPATION, new PlantKind(year, type));
    }

    Figure cell(Record answer, String column) {
        return decisions.cell(answer, column);
    }

    Figure cell(Table<WaterYear, ?> table, String column) {
        return cell(answer(table), column);
    }

    Figure cell(Table<PlantKind, ?> table, PlantType type, String column) {
        return cell(decisions.one(table, new PlantKind(year, type)), column);
    }

    /** Zero, because the row of a type says that it takes no part in a market. */
    Figure noPart(PlantType type, Text label, Unit unit) {
        return decisions.decided(markets(type), BigDecimal.ZERO, label, unit);
    }

    List<Figure> inflowShares(Catchment catchment) {
        return months(decisions.one(HydroTables.INFLOW_PROFILES, new InflowQuestion(year, catchment)));
    }

    List<Figure> levels(Region of) {
        return of == region
                ? months(decisions.one(HydroTables.LEVEL_PROFILES, new LevelQuestion(year, region)))
                : new HydroRules(year, of, context).levels(of);
    }

    private List<Figure> months(Record profile) {
        return HydroTables.MONTH_COLUMNS.stream()
                .map(column -> cell(profile, column))
                .toList();
    }
}
