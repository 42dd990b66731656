/** The command line. */
package org.small.lang.cli;
