package org.regelwerk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;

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
        Style style = determination.style(language);
        return switch (this) {
            case TEXT -> TextReport.of(determination, language).getBytes(UTF_8);
            case JSON -> Json.indented(JsonReport.of(determination), style).getBytes(UTF_8);
            case JSONL -> (Json.line(JsonReport.of(determination), style) + "\n").getBytes(UTF_8);
            case HTML -> HtmlReport.page(determination, language).getBytes(UTF_8);
            case XLSX -> XlsxReport.of(determination, language);
        };
    }
}
