package org.regelwerk.core;

import java.util.Map;

/** An input record whose values can be implausible together, in a way that its {@link Field}s cannot state. */
public interface Doubting {
    /** Why a value is probably a slip, by the name of its field. */
    Map<String, Text> doubts();
}
