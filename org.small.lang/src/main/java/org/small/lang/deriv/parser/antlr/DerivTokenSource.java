package org.small.lang.deriv.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.deriv.DerivScanner;
import org.small.lang.source.OutlineTokenSource;

/** The generated parser asks for its tokens by this name. */
public class DerivTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new DerivAntlrTokenFileProvider());

    public DerivTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, DerivScanner::scan);
    }
}
