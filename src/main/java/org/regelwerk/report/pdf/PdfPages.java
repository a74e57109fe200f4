package org.regelwerk.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Product;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Chart;

/** A document of A4 pages, written from top to bottom. No heading stands alone at the foot of a page. */
public final class PdfPages {
    private static final float MARGIN = 48;
    private static final float WIDTH = PageSize.A4.getWidth() - 2 * MARGIN;
    private static final float GAP = 6;
    private static final float LOWEST_START = 70;
    /** A longer table goes to the pages piece by piece, so that it is never whole in memory. */
    private static final int ROWS_AT_ONCE = 100;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 8);
    private final PdfWriter writer = PdfWriter.getInstance(document, bytes);
    private final PdfFonts fonts = new PdfFonts();
    private final List<PdfPTable> waitingHeadings = new ArrayList<>();
    private final Style style;

    /** @param pageNumber the phrase for the foot, which gets the page and the number of pages */
    public PdfPages(String title, Text pageNumber, Style style) {
        this.style = style;
        writer.setPageEvent(new Feet(title, pageNumber));
        document.addTitle(title);
        document.addCreator("Regelwerk " + Product.version());
        document.setDocumentLanguage(style.language().tag());
        document.open();
    }

    public void heading(String text) {
        PdfPCell cell = cell(text, Look.HEADING, 1);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(Look.HEADING.colour());
        cell.setBorderWidth(1);
        waitingHeadings.add(alone(cell, Look.HEADING.above));
    }

    public void paragraph(String text, Look look) {
        PdfPCell cell = cell(text, look, 1);
        if (look == Look.NOTICE) {
            cell.setBorder(Rectangle.LEFT);
            cell.setBorderColor(look.colour());
            cell.setBorderWidth(2);
            cell.setPaddingLeft(GAP);
        }
        PdfPTable paragraph = alone(cell, look.above);
        makeRoom(Math.min(LOWEST_START, height(paragraph)));
        document.add(paragraph);
    }

    /** The last lines, which stay together. */
    public void closing(List<String> lines) {
        makeRoom(Look.HEADING.above + 2 * lines.size() * Look.ASIDE.leading());
        paragraph("", Look.BODY);
        lines.forEach(line -> paragraph(line, Look.ASIDE));
    }

    public void table(TextTable table) {
        if (table.rows().isEmpty()) {
            return;
        }
        for (ColumnWidths.Part part : new ColumnWidths(table, fonts, WIDTH).parts()) {
            caption(table.caption());
            makeRoom(Math.min(LOWEST_START * 2, (table.rows().size() + 2) * (Look.CELL.leading() + GAP)));
            table(table, part);
        }
    }

    public void chart(Chart chart) {
        for (PdfTemplate drawing : new PdfChart(chart, style, fonts, WIDTH).draw(writer.getDirectContent())) {
            caption(chart.title().in(style));
            PdfPCell cell = new PdfPCell(Image.getInstance(drawing));
            cell.setBorder(Rectangle.NO_BORDER);
            PdfPTable frame = alone(cell, 2);
            makeRoom(height(frame));
            document.add(frame);
        }
    }

    public byte[] finish() {
        document.close();
        return bytes.toByteArray();
    }

    private void table(TextTable table, ColumnWidths.Part part) {
        float[] widths = new float[part.columns().size()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = part.widths().get(column);
        }
        PdfPTable grid = wide(new PdfPTable(widths), GAP);
        if (!table.headers().isEmpty()) {
            for (int column : part.columns()) {
                PdfPCell cell = ruled(table, column, table.headers().get(column), Look.COLUMN, part);
                cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
                cell.setBorderColor(Look.CELL.colour());
                grid.addCell(cell);
            }
            grid.setHeaderRows(1);
        }
        grid.setComplete(false);
        int written = 0;
        for (TextTable.Row row : table.rows()) {
            if (written > 0 && (row.isHeading() || written % ROWS_AT_ONCE == 0)) {
                document.add(grid);
                grid.setSpacingBefore(0);
                grid.setSkipFirstHeader(!turnsPageFor(LOWEST_START));
            }
            written++;
            for (int column : row.isHeading() ? List.of(0) : part.columns()) {
                PdfPCell cell = ruled(table, column, row.cells().get(column), row.look(), part);
                cell.setColspan(row.isHeading() ? widths.length : 1);
                cell.setBackgroundColor(row.emphasised() ? Look.WASH : null);
                grid.addCell(cell);
            }
        }
        grid.setComplete(true);
        document.add(grid);
    }

    private PdfPCell ruled(TextTable table, int column, String text, Look look, ColumnWidths.Part part) {
        PdfPCell cell = cell(text, look, part.scale());
        cell.setHorizontalAlignment(table.flushRight().get(column) ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setPaddingLeft(table.indent(column) * part.scale());
        cell.setPaddingRight(TextTable.PADDING * part.scale());
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(Look.LINE);
        return cell;
    }

    private void caption(String text) {
        if (!text.isEmpty()) {
            waitingHeadings.add(alone(cell(text, Look.CAPTION, 1), Look.CAPTION.above));
        }
    }

    /** Writes the headings that wait, on a new page unless so much fits under them. */
    private void makeRoom(float below) {
        turnsPageFor(
                below + waitingHeadings.stream().mapToDouble(PdfPages::height).sum());
        waitingHeadings.forEach(document::add);
        waitingHeadings.clear();
    }

    private boolean turnsPageFor(double needed) {
        return writer.getVerticalPosition(true) - document.bottom() < needed + GAP && document.newPage();
    }

    private PdfPCell cell(String text, Look look, float scale) {
        PdfPCell cell = new PdfPCell(fonts.phrase(text, look, scale));
        cell.setLeading(look.leading() * scale * 0.92f, 0);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingBottom(4);
        return cell;
    }

    private static PdfPTable alone(PdfPCell cell, float above) {
        PdfPTable table = wide(new PdfPTable(1), above);
        table.addCell(cell);
        return table;
    }

    private static PdfPTable wide(PdfPTable table, float above) {
        table.setTotalWidth(WIDTH);
        table.setLockedWidth(true);
        table.setSpacingBefore(above);
        return table;
    }

    private static float height(PdfPTable table) {
        return table.spacingBefore() + table.calculateHeights(true);
    }

    /** Leaves a place at the foot of each page, and fills it when the number of pages is known. */
    private final class Feet extends PdfPageEventHelper {
        private final List<PdfTemplate> places = new ArrayList<>();
        private final String title;
        private final Text pageNumber;

        Feet(String title, Text pageNumber) {
            this.title = title;
            this.pageNumber = pageNumber;
        }

        @Override
        public void onEndPage(PdfWriter pages, Document whole) {
            PdfTemplate place = pages.getDirectContent().createTemplate(WIDTH, 2 * Look.LABEL.leading());
            pages.getDirectContent().addTemplate(place, MARGIN, MARGIN / 2);
            places.add(place);
        }

        @Override
        public void onCloseDocument(PdfWriter pages, Document whole) {
            List<String> shortTitle = fonts.wrapped(title, Look.LABEL, WIDTH * 0.8f, 1);
            for (int page = 0; page < places.size(); page++) {
                Pen pen = new Pen(places.get(page), fonts);
                shortTitle.forEach(line -> pen.text(line, 0, GAP, Element.ALIGN_LEFT));
                pen.text(pageNumber.with(page + 1, places.size()).in(style), WIDTH, GAP, Element.ALIGN_RIGHT);
            }
        }
    }
}
