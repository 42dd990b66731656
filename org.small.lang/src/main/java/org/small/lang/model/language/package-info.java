/** A loaded language: its forms, judgments, functions and rules. Everything here is immutable. */
package org.small.lang.model.language;
