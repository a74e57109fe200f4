package org.regelwerk.archive;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Unreadable;

/** Tells a row of totals from a plant: by its label, its formula, or a number that is the sum of those above it. */
final class BatchTotals {
    private static final String SUM =
            "(?:zwischen|gesamt|end|teil)?summen?|sum|(?:sub|sous|zwischen|grand|gesamt)[- ]?total";
    private static final String WORD = SUM
            + "|total[se]?|totaux|somme|somma|(?:ins)?gesamt|(?:gesamt|teil)?ergebnis|zusammen|[uü]e?bertrag|overall|∑"
            + "|gesamt(?:leistung|betrag|wert)|mittelwert|durchschnitt|average|mean|moyenne|alle|all";
    private static final String FLAGS = "(?iU)";
    private static final Pattern ALONE = Pattern.compile(FLAGS + "\\W*(?:(?:" + WORD + "|Σ)(?:\\W+(?:" + WORD
            + "|général|aller|anlagen|plants))*|(?:" + SUM + ")\\b.*|∑)\\W*(?:\\(.*\\))?");
    private static final Pattern WITHIN = Pattern.compile(FLAGS + "(?<!\\w)(?:" + WORD + ")(?!\\w)");
    private static final Pattern FIRM = Pattern.compile("\\b(?:AG|GmbH|KG|GbR|eG|SA|SE|SAS|S[àa]rl|Ltd|Inc)\\b");
    private static final Pattern ADDS = Pattern.compile(
            "(?i)\\+?(?:ROUND\\()?(?:(?:_xlfn\\.)?(?:SUM|SUMIFS?|SUBTOTAL|AGGREGATE)\\(.*|[A-Z$\\d+ ]+)");
    private static final Pattern OF_TABLE = Pattern.compile("(?i)(?:SUBTOTAL\\(\\d+,|SUM\\()[^\\[(]*\\[[^\\[@#]+]\\)");
    private static final Pattern CELL = Pattern.compile("(?<![!\\w$])\\$?([A-Z]{1,3})\\$?(\\d{1,7})\\b");

    /** Totals are often rounded, or the sum of rounded numbers. */
    private static final double ROUNDING = 0.005;

    private final List<Integer> columns;
    private final double[] values;
    private final Sums section;
    private final Sums all;
    private @Nullable Row lastPlant;

    enum Verdict {
        PLANT,
        PERHAPS_TOTAL,
        TOTAL
    }

    private final class Sums {
        private final double[] sums = new double[columns.size()];
        private long rows;

        boolean areMet() {
            for (int i = 0; i < sums.length && rows > 1; i++) {
                if (sums[i] != 0 && Math.abs(values[i] - sums[i]) <= ROUNDING * Math.abs(sums[i])) {
                    return true;
                }
            }
            return false;
        }

        boolean isOneRowAgain() {
            return rows == 1 && IntStream.range(0, sums.length).allMatch(i -> values[i] == 0 || values[i] == sums[i]);
        }

        void add() {
            Arrays.setAll(sums, i -> sums[i] + values[i]);
            rows++;
        }

        void clear() {
            Arrays.fill(sums, 0);
            rows = 0;
        }
    }

    /** Adds up these columns. */
    BatchTotals(List<Integer> columns) {
        this.columns = columns;
        this.values = new double[columns.size()];
        this.section = new Sums();
        this.all = new Sums();
    }

    /** Judges the rows of a file, each once and in their order. */
    Verdict judge(Row row) {
        Arrays.setAll(values, i -> number(row, columns.get(i)));
        boolean sum = section.areMet() || all.areMet();
        boolean worded = (sum || section.isOneRowAgain()) && hasOwnWord(row);
        if ((sum && worded) || isLabelled(row) || addsItsColumn(row)) {
            section.clear();
            return Verdict.TOTAL;
        } else if (worded || (sum && lastPlant != null && !lastPlant.isBlank(0) && row.isBlank(0))) {
            section.clear();
            return Verdict.PERHAPS_TOTAL;
        }
        lastPlant = row;
        section.add();
        all.add();
        return Verdict.PLANT;
    }

    /** A word that the plant above has in the same column is a category, such as a kind of feed-in. */
    private boolean hasOwnWord(Row row) {
        Row above = lastPlant;
        return above != null
                && IntStream.range(0, row.size())
                        .anyMatch(column -> hasWord(row.text(column)) && !hasWord(above.text(column)));
    }

    private static boolean hasWord(String text) {
        return WITHIN.matcher(text).find() && !FIRM.matcher(text).find();
    }

    /** A total's label is the first thing in its row, or follows its only number. Elsewhere it may be a category. */
    private boolean isLabelled(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (!row.isBlank(column) && !columns.contains(column)) {
                return isLabel(row.text(column));
            } else if (isLabel(row.text(column))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLabel(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && text.length() < 100
                && ALONE.matcher(text).matches()
                && !FIRM.matcher(text).find();
    }

    /** A plant's own formula adds along its row. A total's adds other rows of the column in which it stands. */
    private static boolean addsItsColumn(Row row) {
        for (int column = 0; column < row.size(); column++) {
            String formula = row.cell(column).formula();
            if (!formula.isEmpty() && ADDS.matcher(formula).matches()) {
                String own = Place.address(column, row.number());
                List<MatchResult> cells = CELL.matcher(formula).results().toList();
                boolean otherRows = cells.stream().noneMatch(cell -> Integer.parseInt(cell.group(2)) == row.number());
                long inColumn = cells.stream()
                        .filter(cell -> own.equals(cell.group(1) + row.number()))
                        .count();
                boolean single = inColumn == 1 && cells.size() == 1 && formula.matches("(?i)SU\\w+\\([^+*/-]+\\)");
                if ((otherRows && (inColumn > 1 || single) && !formula.contains("!"))
                        || OF_TABLE.matcher(formula).matches()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The number as it is written, or 0. */
    private static double number(Row row, int column) {
        Cell cell = row.cell(column);
        String text = cell.text();
        if (text.isEmpty() || cell.kind() == Cell.Kind.DATE) {
            return 0;
        }
        try {
            return Character.isDigit(text.charAt(text.length() - 1))
                    ? cell.decimal(row.mark(column), false).doubleValue()
                    : Measure.split(text)
                            .map(amount -> Numbers.read(amount.number(), row.mark(column), false)
                                    .doubleValue())
                            .orElse(0.0);
        } catch (Unreadable e) {
            return 0;
        }
    }
}
