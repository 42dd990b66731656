/** From bytes to plain text: decoding, positions, and the many ways to type one symbol. */
package org.small.lang.model.text;
