package org.small.lang.ui;

/** Breaks sentences into lines. The widgets that show them break none, since that would ruin the figures. */
public final class Prose {
    private Prose() {}

    public static String wrap(String prose, int columns) {
        return prose.replaceAll("(?=.{" + (columns + 1) + "})(.{1," + columns + "}|\\S+) ", "$1\n");
    }
}
