package org.regelwerk.core;

/** A file that a case names, relative to the case. {@link Context#file} opens it. */
public record FileRef(String path) {}
