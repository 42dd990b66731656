/** Matches a student's answers to the exercises of a sheet, and marks them. docs/marks.md has the formula. */
package org.small.lang.grading.mark;
