package org.regelwerk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/** The forms in which a determination is written. */
public enum Format {
    TEXT("text/plain; charset=utf-8"),
    JSON("application/json"),
    JSONL("application/jsonl"),
    HTML("text/html; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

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
        if (sections != null && (this == JSON || this == JSONL)) {
            throw Refusal.of(Place.NOWHERE.withField("sections"), Text.key("report.jsonAlwaysHolds"));
        }
        Supplier<Selection> shown = () -> sections == null
                ? Selection.whole(determination)
                : Selection.whole(determination).only(sections);
        Style style = determination.style(language);
        return switch (this) {
            case TEXT -> TextReport.of(shown.get(), language).getBytes(UTF_8);
            case JSON -> Json.indented(JsonReport.of(determination), style).getBytes(UTF_8);
            case JSONL -> (Json.line(JsonReport.of(determination), style) + "\n").getBytes(UTF_8);
            case HTML -> HtmlReport.page(shown.get(), language).getBytes(UTF_8);
            case XLSX -> XlsxReport.of(shown.get(), language);
        };
    }
}
