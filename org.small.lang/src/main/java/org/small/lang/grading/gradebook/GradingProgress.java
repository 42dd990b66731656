package org.small.lang.grading.gradebook;

/** Follows a grading, and may stop it. Every call comes on the thread that asked for the grading. */
public interface GradingProgress {
    /** The students have been found. */
    default void started(int students) {}

    /** One more student has a mark. */
    default void graded() {}

    /** Asked several times a second, and last of all just before the results are put in place. */
    default boolean isCancelled() {
        return false;
    }
}
