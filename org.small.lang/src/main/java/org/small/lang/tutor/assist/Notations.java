package org.small.lang.tutor.assist;

/** The two ways to lay a derivation out. */
public enum Notations {
    STEPS,
    TREE
}
