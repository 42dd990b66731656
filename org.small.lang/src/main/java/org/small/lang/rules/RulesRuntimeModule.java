package org.small.lang.rules;

/** The Guice bindings of the rule language. */
public class RulesRuntimeModule extends AbstractRulesRuntimeModule {}
