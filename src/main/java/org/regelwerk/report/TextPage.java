package org.regelwerk.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Lays out headings, paragraphs and tables for a terminal. */
public final class TextPage {
    private static final int WIDTH = 110;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final StringBuilder text = new StringBuilder();

    public TextPage heading(String heading, char underline) {
        gap();
        line(heading);
        return line(String.valueOf(underline).repeat(Math.min(WIDTH, heading.length())));
    }

    public TextPage paragraph(String words) {
        return gap().hanging("", words);
    }

    /** Words that wrap under their own start, after a lead such as a dash. */
    public TextPage hanging(String lead, String words) {
        return wrapped(lead, " ".repeat(lead.length()), words);
    }

    /** Words that wrap, with one lead on the first line and another on the rest. */
    TextPage wrapped(String lead, String furtherLead, String words) {
        String prefix = lead;
        for (String line : WordUtils.wrap(
                        CONTROL.matcher(words).replaceAll(" "), Math.max(WIDTH - lead.length(), WIDTH / 2), "\n", false)
                .split("\n", -1)) {
            line(prefix + line);
            prefix = furtherLead;
        }
        return this;
    }

    /** One line as it is, but for control characters, which a terminal would act on. */
    public TextPage line(String line) {
        text.append(CONTROL.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
        return this;
    }

    /** An empty line, unless there is one already or nothing yet. */
    public TextPage gap() {
        if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
            text.append('\n');
        }
        return this;
    }

    /** Rows in aligned columns. Where the table would be too wide, its headers are broken over several lines. */
    public TextPage table(List<String> headers, List<List<String>> rows, IntPredicate flushRight) {
        int count = rows.isEmpty() ? headers.size() : rows.get(0).size();
        int[] widths = new int[count];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        if (!headers.isEmpty()) {
            header(headers, widths, flushRight);
        }
        rows.forEach(row -> row(row, widths, flushRight));
        return this;
    }

    private void header(List<String> headers, int[] widths, IntPredicate flushRight) {
        boolean fits = IntStream.range(0, widths.length)
                        .map(column ->
                                Math.max(widths[column], headers.get(column).length()) + 2)
                        .sum()
                <= WIDTH;
        List<List<String>> broken = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            String header = headers.get(column);
            broken.add(
                    fits
                            ? List.of(header)
                            : WordUtils.wrap(header, Math.max(widths[column], 12), "\n", false)
                                    .lines()
                                    .toList());
            widths[column] =
                    broken.get(column).stream().mapToInt(String::length).reduce(widths[column], Math::max);
        }
        for (int above = broken.stream().mapToInt(List::size).max().orElse(0); above > 0; above--) {
            int fromEnd = above;
            row(
                    broken.stream()
                            .map(lines -> lines.size() >= fromEnd ? lines.get(lines.size() - fromEnd) : "")
                            .toList(),
                    widths,
                    flushRight);
        }
        row(IntStream.of(widths).mapToObj("-"::repeat).toList(), widths, flushRight);
    }

    private void row(List<String> cells, int[] widths, IntPredicate flushRight) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - cells.get(column).length());
            line.append("  ")
                    .append(flushRight.test(column) ? padding + cells.get(column) : cells.get(column) + padding);
        }
        line(line.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
