/** The editor services, which know neither a protocol nor an editor. {@link Workspace} is the way in. */
package org.small.lang.ide;
