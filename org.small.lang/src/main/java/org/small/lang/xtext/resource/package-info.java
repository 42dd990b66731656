/** The three kinds of file as EMF resources, and a resource set as the files that the checker reads. */
package org.small.lang.xtext.resource;
