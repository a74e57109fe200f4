package org.regelwerk.input.series;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;
import org.regelwerk.input.tables.TableFile;

/** Tells the kinds of exports apart: to open one, or to say what one that was not wanted seems to be. */
final class Exports {
    private static final int START_CHARS = 200;
    private static final int MOST_HEADERS = 6;

    private static final List<Map.Entry<Predicate<String>, Text>> KNOWN = List.of(
            known("\\bcube id\\b|\\bd0 (d1 )?(value|wert)", Text.key("input.exportOfSwissNationalBank")),
            known("ausschreibung.*zugesprochen", Text.key("input.swissgridResultsOfTendersForControl")),
            known("speicherinhalt gwh", Text.key("input.federalStatisticsOfReservoirContents")),
            known("stationsnummer.*parameter", Text.key("input.exportOfFederalGauge")),
            known("\\bwka typ\\b", Text.key("input.federalStatisticsOfHydroPlants")),
            known("energietraeger|production types?", Text.key("input.statisticsOfProductionBySource")),
            known("total load|netzlast", Text.key("input.exportOfGridLoad")),
            known("\\b(adj close|ticker|open high low|schlusskurs)\\b", Text.key("input.listOfSharePrices")),
            known("\\bprodu[ck]t .*(price|preis)", Text.key("input.listOfForwardQuotes")),
            known("day ahead (price|auction)|datum von .* mwh", Text.key("input.exportOfHourlyMarketData")),
            known("\\bkind\\b.*\\binput\\b", Text.key("input.case")));

    private Exports() {}

    private static Map.Entry<Predicate<String>, Text> known(String words, Text what) {
        return Map.entry(Wording.has(words), what);
    }

    /** The named sheet, or else every visible one. A text file is one table. */
    static List<Tabular> tables(DataFile file, @Nullable String sheet) {
        String start = Encodings.start(file, START_CHARS).stripLeading();
        boolean xml = start.matches("(?s)<(\\?xml|\\w+_MarketDocument).*");
        if (sheet == null && xml) {
            return List.of(Tabular.of(file.name(), EntsoeRows.of(file)));
        } else if (sheet == null && start.matches("(?s)\\{\\s*\".*|\\[\\s*[{\\[].*")) {
            return List.of(Tabular.of(file.name(), EnergyChartsRows.of(file)));
        }
        TableFile tables = TableFile.of(file);
        return (sheet == null ? tables.sheets() : List.of(sheet))
                .stream().map(tables::open).toList();
    }

    /** A sentence on what a table seems to be, or else on how it starts. */
    static Text resemblance(List<Row> firstRows) {
        if (firstRows.isEmpty()) {
            return Text.key("input.isEmpty");
        }
        String words = firstRows.stream().flatMap(row -> row.texts().stream()).collect(Collectors.joining(" "));
        return KNOWN.stream()
                .filter(known -> known.getKey().test(words))
                .findFirst()
                .map(known -> Text.key("input.itSeems", known.getValue()))
                .orElseGet(() -> Text.key(
                        "input.itStarts",
                        firstRows.get(0).texts().stream()
                                .limit(MOST_HEADERS)
                                .map(text -> '"' + Typed.quote(text) + '"')
                                .toList()));
    }
}
