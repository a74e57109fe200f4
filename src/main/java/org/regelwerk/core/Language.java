package org.regelwerk.core;

import java.util.Locale;

/** A language of reports and messages. */
public enum Language {
    EN,
    DE,
    FR;

    /** Its code in the names of message bundles and in HTML. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }
}
