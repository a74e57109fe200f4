package org.regelwerk.rulebook.plain;

/** A word, number, text or sign of DRL. */
record Token(Sort sort, String text, int line) {
    private static final int SHOWN = 60;

    enum Sort {
        WORD,
        NUMBER,
        STRING,
        SIGN,
        END
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isWord() {
        return sort == Sort.WORD;
    }

    /** Types and codes start with a capital, and variables and fields never do, so neither passes for the other. */
    boolean isCapitalised() {
        return isWord() && Character.isUpperCase(text.charAt(0));
    }

    Token joined(String more) {
        return new Token(sort, text + more, line);
    }

    Finding as(Finding.Kind kind) {
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return new Finding(kind, line, shown.replaceAll("\\p{C}", "?"));
    }
}
