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
            known(
                    "\\bcube id\\b|\\bd0 (d1 )?(value|wert)",
                    Text.of("an export of the Swiss National Bank", "ein Export der Schweizerischen Nationalbank")),
            known(
                    "ausschreibung.*zugesprochen",
                    Text.of(
                            "Swissgrid's results of tenders for control power",
                            "eine Liste der Ausschreibungsergebnisse von Swissgrid")),
            known(
                    "speicherinhalt gwh",
                    Text.of(
                            "the federal statistics of reservoir contents",
                            "die Statistik zum Füllungsgrad der Speicherseen")),
            known(
                    "stationsnummer.*parameter",
                    Text.of("the export of a federal gauge", "der Export einer Messstation des Bundes")),
            known(
                    "\\bwka typ\\b",
                    Text.of("the federal statistics of hydro plants", "die Statistik der Wasserkraftanlagen")),
            known(
                    "energietraeger|production types?",
                    Text.of("statistics of production by source", "eine Statistik der Produktion nach Energieträgern")),
            known("total load|netzlast", Text.of("an export of the grid's load", "ein Export der Netzlast")),
            known(
                    "\\b(adj close|ticker|open high low|schlusskurs)\\b",
                    Text.of("a list of share prices", "eine Liste von Aktienkursen")),
            known("\\bprodu[ck]t .*(price|preis)", Text.of("a list of forward quotes", "eine Liste von Terminpreisen")),
            known(
                    "day ahead (price|auction)|datum von .* mwh",
                    Text.of("an export of hourly market data", "ein Export stündlicher Marktdaten")),
            known("\\bkind\\b.*\\binput\\b", Text.of("a case", "ein Fall")));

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
            return Text.of("It is empty.", "Die Tabelle ist leer.");
        }
        String words = firstRows.stream().flatMap(row -> row.texts().stream()).collect(Collectors.joining(" "));
        return KNOWN.stream()
                .filter(known -> known.getKey().test(words))
                .findFirst()
                .map(known -> Text.of("It seems to be {0}.", "Es scheint {0} zu sein.", known.getValue()))
                .orElseGet(() -> Text.of(
                        "It starts with: {0}.",
                        "Die Tabelle beginnt mit: {0}.",
                        firstRows.get(0).texts().stream()
                                .limit(MOST_HEADERS)
                                .map(text -> '"' + Typed.quote(text) + '"')
                                .toList()));
    }
}
