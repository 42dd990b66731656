package org.small.lang.answer.dsl;

/** The Guice bindings of the derivation language. */
public class DerivRuntimeModule extends AbstractDerivRuntimeModule {}
