package org.regelwerk.facts;

import java.util.List;

/** A fact that puts questions to tables. The engine inserts them, so that no rule has to hand values on. */
public interface Asking {
    List<? extends Record> questions();
}
