package org.regelwerk.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.regelwerk.core.WholeFile;

/** Installs the kind that the manual builds, from the manual's own tables and code. */
public final class FishPass {
    private static final Pattern SHEET = Pattern.compile("Sheet `([^`]+)`:\\R\\R((?:\\|.*\\R)+)");

    private FishPass() {}

    public static EditedRulebook installIn(EditedRulebook rulebook) throws IOException {
        try (XSSFWorkbook vocabulary = new XSSFWorkbook();
                XSSFWorkbook tables = new XSSFWorkbook()) {
            SHEET.matcher(page()).results().forEach(found -> {
                Sheet sheet = (found.group(2).contains("Source") ? tables : vocabulary).createSheet(found.group(1));
                found.group(2).lines().filter(line -> !line.startsWith("|--")).forEach(line -> {
                    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                    String[] cells = line.substring(1).split("\\|", -1);
                    for (int column = 0; column < cells.length; column++) {
                        String text = cells[column].strip();
                        EditedRulebook.put(
                                row.createCell(column),
                                text.matches("\\d+") ? Integer.valueOf(text) : text.isEmpty() ? null : text);
                    }
                });
            });
            WholeFile.write(
                    rulebook.folder().resolve("decision-tables/fish-pass/vocabulary.drl.xlsx"), vocabulary::write);
            WholeFile.write(rulebook.folder().resolve("decision-tables/fish-pass/grant.drl.xlsx"), tables::write);
        }
        WholeFile.write(
                rulebook.folder().resolve("rules/fish-pass/grant.drl"),
                block("package").getBytes(StandardCharsets.UTF_8));
        return rulebook;
    }

    /** The text of the manual's case. */
    public static String example() throws IOException {
        return block("kind:");
    }

    private static String block(String start) throws IOException {
        String page = page();
        int from = page.indexOf("\n" + start) + 1;
        return page.substring(from, page.indexOf("```", from));
    }

    private static String page() throws IOException {
        return Files.readString(Shipped.ROOT.resolve("docs/new-kinds.md"));
    }
}
