/** Terms and their sorts. Everything here is immutable. */
package org.small.lang.model.term;
