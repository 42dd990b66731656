package org.small.lang.grading.dsl;

/** The Guice bindings of the sheet language. */
public class SheetRuntimeModule extends AbstractSheetRuntimeModule {}
