package org.regelwerk.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Text;

/**
 * What a report to file says beside the determination.
 *
 * @param printed the day of printing
 * @param seal the seal of the determination's record, or empty if it has none
 */
public record Filing(LocalDate printed, String seal) {
    /** Printed today in the machine's zone, with no record. */
    public static Filing today() {
        return new Filing(LocalDate.now(ZoneId.systemDefault()), "");
    }

    public Filing sealed(String recordsSeal) {
        return new Filing(printed, recordsSeal);
    }

    Text day() {
        return Text.key("report.printedOn", printed);
    }

    /** The last lines: the rulebook's fingerprint, and the seal. */
    List<Text> proof(Determination<?> determination) {
        List<Text> lines = new ArrayList<>(List.of(Words.imprint(determination)));
        if (!seal.isEmpty()) {
            lines.add(Text.key("report.sealOfRecord", seal));
        }
        return lines;
    }
}
