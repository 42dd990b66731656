/** Links the cross-references. What a name means is asked of the code that the checker asks. */
package org.small.lang.xtext.scoping;
