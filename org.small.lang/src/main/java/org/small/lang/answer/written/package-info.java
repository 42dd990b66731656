/** The immutable tree of what an answer says, with places. It is the same for every form of derivation. */
package org.small.lang.answer.written;
