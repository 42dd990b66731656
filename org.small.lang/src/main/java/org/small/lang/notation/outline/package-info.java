/** What the Xtext parsers share: scanning that follows the grammar, and a quick way to set a parser up. */
package org.small.lang.notation.outline;
