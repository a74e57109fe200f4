package org.regelwerk.core;

/** Something that the reader of a result should know. The code is stable; the wording is not. */
public record Warning(String code, Text message) {}
