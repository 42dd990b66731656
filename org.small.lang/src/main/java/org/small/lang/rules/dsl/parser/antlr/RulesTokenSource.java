package org.small.lang.rules.dsl.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.notation.source.OutlineTokenSource;
import org.small.lang.rules.dsl.parser.RulesScanner;

/** The generated parser asks for its tokens by this name. */
public class RulesTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new RulesAntlrTokenFileProvider());

    public RulesTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, RulesScanner::scan);
    }
}
