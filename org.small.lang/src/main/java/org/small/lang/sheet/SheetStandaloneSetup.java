package org.small.lang.sheet;

/** Sets the sheet language up outside Eclipse. */
public class SheetStandaloneSetup extends SheetStandaloneSetupGenerated {}
