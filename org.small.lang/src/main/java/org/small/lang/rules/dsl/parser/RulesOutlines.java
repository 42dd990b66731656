package org.small.lang.rules.dsl.parser;

import org.small.lang.notation.outline.ParserSetup;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.OutlineParser;
import org.small.lang.rules.dsl.outline.OutlinePackage;
import org.small.lang.rules.dsl.outline.RuleFile;
import org.small.lang.rules.dsl.parser.antlr.RulesAntlrTokenFileProvider;
import org.small.lang.rules.dsl.parser.antlr.RulesParser;
import org.small.lang.rules.dsl.parser.antlr.lexer.InternalRulesLexer;
import org.small.lang.rules.dsl.services.RulesGrammarAccess;

/** Parses rule files outside any resource, so their cross-references are not linked. */
public final class RulesOutlines {
    private static final ParserSetup SETUP = new ParserSetup(new ParserSetup.Generated(
            "org.small.lang.rules.dsl.Rules",
            () -> OutlinePackage.eINSTANCE,
            RulesGrammarAccess.class,
            RulesParser.class,
            InternalRulesLexer.class,
            RulesAntlrTokenFileProvider.class));

    private static final OutlineParser<RuleFile> PARSER = new OutlineParser<>(
            () -> SETUP,
            RuleFile.class,
            "language l\nimport l\nsyntax\n  a ∈ A ::= b\n\njudgment a → a\n\na\n--- (r)\na\n");

    private RulesOutlines() {}

    public static RuleFile parse(Document document) {
        return PARSER.parse(document);
    }

    static RulesGrammarAccess grammar() {
        return SETUP.createInjectorAndDoEMFRegistration().getInstance(RulesGrammarAccess.class);
    }
}
