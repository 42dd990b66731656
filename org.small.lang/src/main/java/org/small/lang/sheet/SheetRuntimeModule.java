package org.small.lang.sheet;

/** The Guice bindings of the sheet language. */
public class SheetRuntimeModule extends AbstractSheetRuntimeModule {}
