package org.small.lang.model.term;

/** A string over an alphabet, such as aSb, or 007 as a string of digits. */
public record Word(String letters) implements Term {}
