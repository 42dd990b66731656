/** The second stage of reading a derivation file: from its outline to steps, with names and assumptions resolved. */
package org.small.lang.answer.read;
