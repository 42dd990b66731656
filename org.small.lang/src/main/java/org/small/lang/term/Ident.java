package org.small.lang.term;

/** An identifier of the language under study. */
public record Ident(String name) implements Term {}
