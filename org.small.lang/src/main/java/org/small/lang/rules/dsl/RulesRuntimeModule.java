package org.small.lang.rules.dsl;

/** The Guice bindings of the rule language. */
public class RulesRuntimeModule extends AbstractRulesRuntimeModule {}
