package org.small.lang.grading.submission;

/**
 * The text of a formatted document.
 *
 * @param whole false if it also has pictures, equations or other things that are not text
 */
record RichText(String text, boolean whole) {}
