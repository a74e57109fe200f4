package org.regelwerk.facts;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;

/**
 * A rule refuses the case and names the field to blame. The rule's name is the reason that the user reads.
 *
 * @param most the greatest value that the field may have, where that is its fault
 */
public record Refused(String path, @Nullable Figure most) {

    public Refused(String path) {
        this(path, null);
    }
}
