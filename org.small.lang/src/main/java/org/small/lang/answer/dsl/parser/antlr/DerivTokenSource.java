package org.small.lang.answer.dsl.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.answer.dsl.DerivScanner;
import org.small.lang.notation.source.OutlineTokenSource;

/** The generated parser asks for its tokens by this name. */
public class DerivTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new DerivAntlrTokenFileProvider());

    public DerivTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, DerivScanner::scan);
    }
}
