package org.regelwerk.core;

import java.util.Map;

/** A record among the results that names its parts itself, since a rulebook decides which there are. */
public interface Branch {
    /** The parts by their names in result paths, in order. */
    Map<String, Object> parts();
}
