package org.small.lang.deriv;

/** Sets the derivation language up outside Eclipse. */
public class DerivStandaloneSetup extends DerivStandaloneSetupGenerated {}
