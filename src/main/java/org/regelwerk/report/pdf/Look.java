package org.regelwerk.report.pdf;

import java.awt.Color;

/** How a kind of text is set. Sizes are in points, and the colours are those of the HTML report. */
public enum Look {
    KIND(9, true, 0x1f5c99, 0),
    TITLE(17, true, 0x1c2530, 2),
    ASIDE(8, false, 0x59636f, 2),
    ANSWER(11, false, 0x1c2530, 10),
    HEADING(12, true, 0x1f5c99, 14),
    CAPTION(9, true, 0x1c2530, 8),
    BODY(9, false, 0x1c2530, 6),
    NOTICE(9, false, 0x7a4b00, 4),
    COLUMN(8.5f, true, 0x59636f, 0),
    CELL(8.5f, false, 0x1c2530, 0),
    TOTAL(8.5f, true, 0x1c2530, 0),
    LABEL(7.5f, false, 0x59636f, 0);

    static final Color LINE = new Color(0xd9dee4);
    static final Color WASH = new Color(0xf3f6f9);

    final float size;
    final boolean bold;
    final float above;
    private final int rgb;

    Look(float size, boolean bold, int rgb, float above) {
        this.size = size;
        this.bold = bold;
        this.rgb = rgb;
        this.above = above;
    }

    Color colour() {
        return new Color(rgb);
    }

    float leading() {
        return size * 1.3f;
    }
}
