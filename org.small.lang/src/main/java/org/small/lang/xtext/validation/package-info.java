/** Gives the findings of `check` and `lint` as the issues of an Xtext resource. */
package org.small.lang.xtext.validation;
