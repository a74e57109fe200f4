package org.regelwerk.core;

/** A language of reports and messages. */
public enum Language {
    EN,
    DE
}
