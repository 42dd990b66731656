/** Sheets: what each exercise asks, how it is read and solved, and the files that a teacher hands out. */
package org.small.lang.grading.sheet;
