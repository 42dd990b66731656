/** Turns a rule file, with all that it imports, into a language, or into messages about its mistakes. */
package org.small.lang.rules.load;
