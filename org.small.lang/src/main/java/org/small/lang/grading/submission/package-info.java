/** Finds the students in a folder or an archive, and turns what each handed in into text. It only ever reads. */
package org.small.lang.grading.submission;
