package org.small.lang.rules.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.rules.RulesScanner;
import org.small.lang.source.OutlineTokenSource;

/** The generated parser asks for its tokens by this name. */
public class RulesTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new RulesAntlrTokenFileProvider());

    public RulesTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, RulesScanner::scan);
    }
}
