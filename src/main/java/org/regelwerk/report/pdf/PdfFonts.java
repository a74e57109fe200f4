package org.regelwerk.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.SplitCharacter;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The embedded fonts of one document, and what they make of a text. */
public final class PdfFonts {
    /** Where the font lies on the class path. */
    public static final String REGULAR = "/liberation/LiberationSans-Regular.ttf";

    /** A line never ends on a hyphen, which could part a number from its minus sign. */
    private static final SplitCharacter AT_SPACES = (start, at, end, signs, chunks) -> signs[at] == ' ';

    private final BaseFont regular = load(REGULAR);
    private final BaseFont bold = load("/liberation/LiberationSans-Bold.ttf");

    PdfFonts() {}

    BaseFont of(Look look) {
        return look.bold ? bold : regular;
    }

    Phrase phrase(String text, Look look, float scale) {
        Font font = new Font(of(look), look.size * scale, Font.NORMAL, look.colour());
        return new Phrase(new Chunk(printable(text), font).setSplitCharacter(AT_SPACES));
    }

    float width(String text, Look look) {
        return of(look).getWidthPoint(printable(text), look.size);
    }

    /** The text on one line. A sign that the font lacks would vanish, so its plain form or its number stands for it. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(sign -> {
            if (Character.isWhitespace(sign) || Character.isISOControl(sign)) {
                shown.append(' ');
            } else if (has(sign)) {
                shown.appendCodePoint(sign);
            } else {
                String plain = Normalizer.normalize(Character.toString(sign), Normalizer.Form.NFKC);
                shown.append(plain.chars().allMatch(this::has) ? plain : String.format(Locale.ROOT, "[U+%04X]", sign));
            }
        });
        return shown.toString();
    }

    /** The text in at most so many lines of this width. What is left over becomes an ellipsis. */
    List<String> wrapped(String text, Look look, float width, int most) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (!rest.isEmpty() && lines.size() < most) {
            int end = 1;
            while (end < rest.length() && of(look).getWidthPoint(rest.substring(0, end + 1), look.size) <= width) {
                end++;
            }
            int space = rest.lastIndexOf(' ', end);
            boolean cut = end < rest.length() && lines.size() == most - 1;
            end = end < rest.length() && space > 0 && !cut ? space : end;
            lines.add(cut ? rest.substring(0, Math.max(0, end - 2)) + "…" : rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    private boolean has(int sign) {
        return Character.isBmpCodePoint(sign) && regular.charExists(sign);
    }

    private static BaseFont load(String name) {
        try (InputStream in = requireNonNull(PdfFonts.class.getResourceAsStream(name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
