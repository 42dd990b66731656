package org.small.lang.rules;

/** Sets the rule language up outside Eclipse. */
public class RulesStandaloneSetup extends RulesStandaloneSetupGenerated {}
