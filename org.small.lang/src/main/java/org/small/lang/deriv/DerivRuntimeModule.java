package org.small.lang.deriv;

/** The Guice bindings of the derivation language. */
public class DerivRuntimeModule extends AbstractDerivRuntimeModule {}
