package org.small.lang.answer.dsl.parser;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.small.lang.answer.dsl.parser.antlr.DerivParser;
import org.small.lang.answer.dsl.parser.antlr.DerivTokenSource;
import org.small.lang.answer.dsl.parser.antlr.lexer.InternalDerivLexer;
import org.small.lang.answer.layout.BlockCutter;

/** The Xtext parser for a resource that knows where its languages are. Until it is told, it has the bundled ones. */
public class LanguageAwareParser extends DerivParser {

    private BlockCutter.LanguageLookup languages;

    public void setLanguages(BlockCutter.LanguageLookup lookup) {
        languages = lookup;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return languages == null
                ? super.createLexer(stream)
                : new DerivTokenSource(new InternalDerivLexer(stream), languages);
    }
}
