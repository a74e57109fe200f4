package org.regelwerk.input;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/** A text for the YAML scanner. The library's own reader copies its window over and over, which on one long line is quadratic. */
final class YamlText extends StreamReader {
    private final int[] letters;
    private int index;
    private int line;
    private int lineStart;

    /** Takes a text whose lines end in line feeds. */
    YamlText(String text) {
        super("");
        letters = text.codePoints().toArray();
    }

    @Override
    public Mark getMark() {
        return new Mark("case", index, line, getColumn(), letters, index);
    }

    @Override
    public void forward(int length) {
        for (int end = Math.min(letters.length, index + length); index < end; index++) {
            if (letters[index] == '\n') {
                line++;
                lineStart = index + 1;
            }
        }
    }

    @Override
    public int peek() {
        return peek(0);
    }

    /** The scanner takes a zero for the end, so one inside the text must not reach it. */
    @Override
    public int peek(int ahead) {
        if (index + ahead >= letters.length) {
            return 0;
        } else if (!isPrintable(letters[index + ahead])) {
            throw new Unprintable(getMark());
        }
        return letters[index + ahead];
    }

    @Override
    public String prefix(int length) {
        return new String(letters, index, Math.min(length, letters.length - index));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        forward(length);
        return prefix;
    }

    @Override
    public int getColumn() {
        return index - lineStart;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }

    private static final class Unprintable extends MarkedYAMLException {
        private static final long serialVersionUID = 1L;

        Unprintable(Mark mark) {
            super(null, null, "it has a control character", mark);
        }
    }
}
