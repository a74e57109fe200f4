package org.regelwerk.facts;

import org.regelwerk.core.Text;

/** The case answers a condition in the way on which its row says that it fails. */
public record Unmet(Condition condition, String path, String answer) {

    public String code() {
        return condition.code();
    }

    /** What the case says, in words. */
    public Text message() {
        return Text.key("facts.conditionIsNotMet", code(), path, answer.equals("yes"));
    }
}
