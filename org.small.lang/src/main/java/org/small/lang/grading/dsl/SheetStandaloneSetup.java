package org.small.lang.grading.dsl;

/** Sets the sheet language up outside Eclipse. */
public class SheetStandaloneSetup extends SheetStandaloneSetupGenerated {}
