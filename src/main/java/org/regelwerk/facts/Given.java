package org.regelwerk.facts;

/** The case itself gives this field or group of fields. A default does not count. */
public record Given(String path) {}
