package org.small.lang.rules.dsl;

/** Sets the rule language up outside Eclipse. */
public class RulesStandaloneSetup extends RulesStandaloneSetupGenerated {}
