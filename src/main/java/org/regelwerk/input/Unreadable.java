package org.regelwerk.input;

import org.regelwerk.core.Text;

/** A single value that cannot be read. Whoever knows where it stands turns this into a {@link org.regelwerk.core.Refusal}. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public Unreadable(Text reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
