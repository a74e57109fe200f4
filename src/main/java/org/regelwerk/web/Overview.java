package org.regelwerk.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Adoption;
import org.regelwerk.archive.workspace.Draft;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Validity;
import org.regelwerk.report.Json;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.sheet.TableSheet;

/** What the start page and a draft's page say of a rulebook. */
final class Overview {

    private Overview() {}

    /** What is due in the rulebook in force, and what its workspace holds. */
    static Map<String, Object> of(Rulebooks rulebooks) {
        Regelwerk now = rulebooks.now();
        Map<String, Object> overview = Json.object(
                "workbooks", workbooks(now.rulebook()),
                "errors",
                        now.rulebook().readingProblems().stream()
                                .filter(Problem::isError)
                                .count());
        rulebooks
                .workspace()
                .ifPresent(workspace -> overview.putAll(Json.object(
                        "drafts", workspace.drafts().stream().map(Draft::name).toList(),
                        "history",
                                workspace.history().stream().map(Overview::of).toList(),
                        "unadopted", rulebooks.unadopted(now).isPresent(),
                        "upgradable", Release.of(now.rulebook().files()).number() < Release.PRESENT.number())));
        return overview;
    }

    static Map<String, Object> of(Adoption entry) {
        return Json.object(
                "number", entry.number(),
                "time", entry.time().toString(),
                "by", entry.by(),
                "reason", entry.why(),
                "fingerprint", entry.fingerprint());
    }

    /** Each workbook with its tables, and for a table that does not cover next year, the note on that. */
    static List<Map<String, Object>> workbooks(Rulebook rulebook) {
        Map<String, List<TableSheet>> sheets = rulebook.tables().stream()
                .collect(Collectors.groupingBy(sheet -> sheet.layout().place().file()));
        return rulebook.files().content().keySet().stream()
                .filter(file -> file.endsWith(".xlsx"))
                .map(file -> Json.object(
                        "file",
                        file,
                        "tables",
                        sheets.getOrDefault(file, List.of()).stream()
                                .map(sheet -> Json.object(
                                        "title", Text.shipped(sheet.title()),
                                        "name", sheet.table().name(),
                                        "sheet", sheet.layout().place().sheet(),
                                        "ends",
                                                Rulebook.ending(sheet)
                                                        .map(note -> end(sheet))
                                                        .orElse(null)))
                                .toList()))
                .toList();
    }

    private static String end(TableSheet sheet) {
        Validity last = sheet.periods().get(sheet.periods().size() - 1);
        return last.last().getDayOfYear() == last.last().lengthOfYear()
                ? Integer.toString(last.last().getYear())
                : last.name(last.last());
    }
}
