package org.regelwerk.cli;

import java.util.ArrayList;
import java.util.List;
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

    Case applyTo(Case given) {
        Case changed = given;
        for (String assignment : assignments) {
            int sign = assignment.indexOf('=');
            if (sign < 1) {
                throw Refusal.of(
                        Place.file("--set"),
                        Text.of(
                                "\"{0}\" is not of the form PATH=VALUE.",
                                "\"{0}\" hat nicht die Form PFAD=WERT.", Typed.quote(assignment)));
            }
            changed = changed.set(assignment.substring(0, sign), assignment.substring(sign + 1));
        }
        return changed;
    }
}
