package org.regelwerk.rulebook.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.regelwerk.core.Language;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;

/** Rewrites the technical rows and the drop-downs of a sheet to fit its header. No value of a row changes. */
public record SheetDress(Sheet sheet, CellWords words) {
    /** The rows below the last one that get drop-downs too. */
    private static final int SPARE_ROWS = 300;

    /** The longest list that Excel takes. */
    private static final int LONGEST_LIST = 255;
    /** Starts the one entry of a list that refers to cells. */
    private static final String REFERENCE = "=";

    /**
     * Dresses the sheet of these tables, which is one unless they are parameters, and tells whether that changed it.
     *
     * @param cells the sheet as it was read
     */
    public boolean apply(SheetCells cells, List<Layout> tables) {
        int header = cells.headerRow().orElseThrow().number() - 1;
        Layout layout = tables.get(0);
        boolean shared = layout.position(HeaderRow.PARAMETER) >= 0;
        Map<Integer, List<String>> lists = new TreeMap<>();
        layout.columns().forEach(column -> lists.put(layout.position(column.key()), choices(column)));
        lists.put(
                layout.position(HeaderRow.PARAMETER),
                tables.stream().map(each -> words.phrase(each.table().name())).toList());
        lists.entrySet()
                .removeIf(list -> list.getKey() < 0
                        || list.getValue().isEmpty()
                        || (isLong(list.getValue()) && words.language() == Language.EN));
        lists.replaceAll((column, choices) ->
                isLong(choices) ? List.of(REFERENCE + new LongLists(sheet.getWorkbook()).reference(choices)) : choices);
        Map<Integer, List<String>> present = new TreeMap<>();
        for (DataValidation list : sheet.getDataValidations()) {
            DataValidationConstraint allowed = list.getValidationConstraint();
            String[] values = allowed.getExplicitListValues();
            if (allowed.getValidationType() == DataValidationConstraint.ValidationType.LIST
                    && !list.getShowErrorBox()) {
                Stream.of(list.getRegions().getCellRangeAddresses())
                        .forEach(range -> present.put(
                                range.getFirstColumn(),
                                String.valueOf(allowed.getFormula1()).startsWith("\"") && values != null
                                        ? List.of(values)
                                        : List.of(REFERENCE + allowed.getFormula1())));
            }
        }
        boolean stale = !present.entrySet().containsAll(lists.entrySet());
        if (stale) {
            dropDowns(header, lists);
        }
        if (!shared && new Template(layout).outOfDate(cells).isPresent()) {
            technicalRows(new Template(layout), cells, header);
            return true;
        }
        return stale;
    }

    /** They take the place of those that are there. Where rows were deleted among them, the table moves down. */
    private void technicalRows(Template template, SheetCells cells, int header) {
        List<List<String>> wanted = Stream.concat(template.settings().stream(), template.rows().stream())
                .toList();
        int first = cells.rows().subList(0, cells.mark()).stream()
                        .filter(row -> row.hidden()
                                || row.cells().stream().anyMatch(cell -> Template.SETTINGS.contains(cell.text())))
                        .findFirst()
                        .orElse(cells.rows().get(cells.mark()))
                        .number()
                - 1;
        for (int region = sheet.getNumMergedRegions() - 1; region >= 0; region--) {
            int row = sheet.getMergedRegion(region).getFirstRow();
            if (first <= row && row < header) {
                sheet.removeMergedRegion(region);
            }
        }
        IntStream.range(first, header)
                .mapToObj(sheet::getRow)
                .filter(Objects::nonNull)
                .forEach(row -> row.forEach(org.apache.poi.ss.usermodel.Cell::setBlank));
        if (header - first < wanted.size()) {
            sheet.shiftRows(header, sheet.getLastRowNum(), wanted.size() - (header - first), true, false);
        }
        for (int line = 0; line < wanted.size(); line++) {
            Row row = CellUtil.getRow(first + line, sheet);
            row.setZeroHeight(true);
            for (int column = 0; column < wanted.get(line).size(); column++) {
                if (!wanted.get(line).get(column).isEmpty()) {
                    CellUtil.getCell(row, column).setCellValue(wanted.get(line).get(column));
                }
            }
        }
        mergePatterns(template.rows(), first + template.settings().size() + 1);
    }

    private void mergePatterns(List<List<String>> technical, int row) {
        List<String> patterns = technical.get(1);
        for (int start = 0; start < patterns.size(); start++) {
            int end = start;
            while (!patterns.get(start).isEmpty()
                    && end + 1 < patterns.size()
                    && patterns.get(end + 1).isEmpty()
                    && technical.get(0).get(end + 1).equals(technical.get(0).get(start))) {
                end++;
            }
            if (end > start) {
                sheet.addMergedRegion(new CellRangeAddress(row, row, start, end));
            }
        }
    }

    private static boolean isLong(List<String> choices) {
        return String.join(",", choices).length() > LONGEST_LIST;
    }

    private List<String> choices(Column column) {
        List<?> values = column.holds().isChoice()
                ? words.vocabulary().all(column.holds())
                : column.type() == boolean.class ? List.of(true, false) : List.of();
        List<String> choices = new ArrayList<>(
                values.stream().map(value -> words.of(column, value)).toList());
        if (!choices.isEmpty() && !column.isDescription()) {
            choices.add(words.open(column, column.isAnswer() ? TableRow.NONE : TableRow.ANY));
        }
        return choices;
    }

    /** The list offers and does not enforce, since a cell may name several codes, or one that was added since. */
    private void dropDowns(int header, Map<Integer, List<String>> lists) {
        CTWorksheet stored = ((XSSFSheet) sheet).getCTWorksheet();
        List<? extends DataValidation> before = sheet.getDataValidations();
        for (int index = before.size() - 1; index >= 0; index--) {
            if (Stream.of(before.get(index).getRegions().getCellRangeAddresses())
                    .anyMatch(range -> lists.containsKey(range.getFirstColumn()))) {
                stored.getDataValidations().removeDataValidation(index);
            }
        }
        DataValidationHelper helper = sheet.getDataValidationHelper();
        lists.forEach((column, choices) -> {
            DataValidation list = helper.createValidation(
                    choices.size() == 1 && choices.get(0).startsWith(REFERENCE)
                            ? helper.createFormulaListConstraint(choices.get(0).substring(1))
                            : helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                    new CellRangeAddressList(header + 1, sheet.getLastRowNum() + SPARE_ROWS, column, column));
            list.setShowErrorBox(false);
            sheet.addValidationData(list);
        });
    }
}
