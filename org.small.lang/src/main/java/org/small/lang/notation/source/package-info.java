/** What the two kinds of file share on their way in: reading, the tokens for Xtext, and syntax errors. */
package org.small.lang.notation.source;
