package org.regelwerk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.Typed;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class Overrides {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Replace an input, such as observations.0.unleveredBeta=0.7. An empty value leaves it out.")
    List<String> assignments = new ArrayList<>();

    /** The two sides of an option's NAME=VALUE. */
    static Map.Entry<String, String> split(String option, String assignment) {
        int sign = assignment.indexOf('=');
        if (sign < 1) {
            throw Refusal.of(Place.file(option), Text.key("cli.notOfFormNameValue", Typed.quote(assignment)));
        }
        return Map.entry(
                assignment.substring(0, sign).strip(),
                assignment.substring(sign + 1).strip());
    }

    Case applyTo(Case given) {
        Case changed = given;
        for (String assignment : assignments) {
            Map.Entry<String, String> parts = split("--set", assignment);
            changed = changed.set(parts.getKey(), parts.getValue());
        }
        return changed;
    }
}
