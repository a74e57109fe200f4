package org.regelwerk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.report.pdf.PdfFonts;

/** The forms in which a determination is written. */
public enum Format {
    TEXT("text/plain; charset=utf-8"),
    JSON("application/json"),
    JSONL("application/jsonl"),
    HTML("text/html; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    /** It needs the optional dependencies {@code openpdf} and {@code openpdf-fonts-extra}. */
    PDF("application/pdf");

    private static final String PDF_LIBRARY = "/com/lowagie/text/Document.class";

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(Determination<?> determination, Language language) {
        return write(determination, language, null);
    }

    /** Only the sections of these names, or with null the whole report. JSON has no sections, and is refused with any. */
    public byte[] write(Determination<?> determination, Language language, @Nullable List<String> sections) {
        return write(determination, language, sections, Filing.today());
    }

    /** The same, with the day of printing and the seal that HTML and PDF show. */
    public byte[] write(
            Determination<?> determination, Language language, @Nullable List<String> sections, Filing filing) {
        requireWritable(determination, sections);
        Supplier<Selection> shown = () -> sections == null
                ? Selection.whole(determination)
                : Selection.whole(determination).only(sections);
        Style style = determination.style(language);
        return switch (this) {
            case TEXT -> TextReport.of(shown.get(), language).getBytes(UTF_8);
            case JSON -> Json.indented(JsonReport.of(determination), style).getBytes(UTF_8);
            case JSONL -> (Json.line(JsonReport.of(determination), style) + "\n").getBytes(UTF_8);
            case HTML -> HtmlReport.page(shown.get(), language, filing).getBytes(UTF_8);
            case XLSX -> XlsxReport.of(shown.get(), language);
            case PDF -> PdfReport.of(shown.get(), language, filing);
        };
    }

    /** Refuses what writing would refuse, so that nothing is sealed for a report that cannot be written. */
    public void requireWritable(Determination<?> determination, @Nullable List<String> sections) {
        if (sections != null && (this == JSON || this == JSONL)) {
            throw Refusal.of(Place.NOWHERE.withField("sections"), Text.key("report.jsonAlwaysHolds"));
        } else if (sections != null) {
            Selection.whole(determination).only(sections);
        }
        if (this == PDF
                && Stream.of(PDF_LIBRARY, PdfFonts.REGULAR).anyMatch(part -> Format.class.getResource(part) == null)) {
            throw Refusal.of(Place.NOWHERE.withField("format"), Text.key("report.pdfNeedsLibrary"));
        }
    }
}
