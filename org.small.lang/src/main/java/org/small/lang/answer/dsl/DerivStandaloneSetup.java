package org.small.lang.answer.dsl;

/** Sets the derivation language up outside Eclipse. */
public class DerivStandaloneSetup extends DerivStandaloneSetupGenerated {}
