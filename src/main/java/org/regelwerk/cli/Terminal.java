package org.regelwerk.cli;

/** Whether a stream goes to a terminal. The launcher knows for each; Java 17 can tell only for all of them together. */
enum Terminal {
    IN,
    OUT,
    ERR;

    @SuppressWarnings("SystemConsoleNull")
    boolean isAttached() {
        String told = System.getProperty("regelwerk.terminal");
        return told == null ? System.console() != null : told.contains(name());
    }
}
