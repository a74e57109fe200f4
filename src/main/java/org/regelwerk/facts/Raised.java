package org.regelwerk.facts;

/** A rule has found that the condition of this code concerns the case. Its row gives the source and the message. */
public record Raised(String code) {}
