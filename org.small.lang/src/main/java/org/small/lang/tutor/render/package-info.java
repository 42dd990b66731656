/** Writes languages and derivations out for people to read. */
package org.small.lang.tutor.render;
