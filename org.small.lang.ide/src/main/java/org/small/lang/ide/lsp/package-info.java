/** The editor services as those of Xtext's language server. Only this package knows the protocol. */
package org.small.lang.ide.lsp;
