package org.regelwerk.hydro;

import java.util.List;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.facts.Condition;
import org.regelwerk.hydro.OrdinanceRows.PremiumYear;
import org.regelwerk.rates.PublishedRates;

/** The tables on annex 6.1 of the EnFV, by the year in which a period ends. */
final class OrdinanceTables {

    static final Table<PremiumYear, OrdinanceRows.SettlementLimits> SETTLEMENT =
            table("Premium settlement", OrdinanceRows.SettlementLimits.class).build();

    static final List<Table<?, ?>> ALL = List.of(
            SETTLEMENT,
            table("Premium price surcharge", OrdinanceRows.Surcharge.class).build(),
            table("Premium storage", OrdinanceRows.CountedStorage.class)
                    .match("project")
                    .build(),
            table("Premium operating cost", OrdinanceRows.OperatingLimit.class).build(),
            table("Premium levies", OrdinanceRows.CountedLevies.class).build(),
            table("Premium management cost", OrdinanceRows.ManagementLimit.class)
                    .match("type")
                    .build(),
            table("Lives of parts", OrdinanceRows.PartLife.class)
                    .keyedBy("part")
                    .build(),
            table("Premium revenue method", OrdinanceRows.RevenueTerms.class).build(),
            Condition.table(in("conditions", "Premium conditions", Condition.class)
                    .match("project")
                    .match("type")),
            PublishedRates.RATES);

    private OrdinanceTables() {}

    private static <A extends Record> TableBuilder<PremiumYear, A> table(String name, Class<A> answer) {
        return in("premium-ordinance", name, answer);
    }

    private static <A extends Record> TableBuilder<PremiumYear, A> in(String workbook, String name, Class<A> answer) {
        return Table.of("hydro/" + workbook, name, PremiumYear.class, answer)
                .dated("year")
                .readBy("sliding-premium", "hydro-revenue")
                .given("year", "year")
                .given("project", "project")
                .given("type", "plant.type");
    }
}
