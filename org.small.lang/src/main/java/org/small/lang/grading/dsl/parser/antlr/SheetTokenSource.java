package org.small.lang.grading.dsl.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.grading.dsl.parser.SheetScanner;
import org.small.lang.notation.source.OutlineTokenSource;

/** The generated parser asks for its tokens by this name. */
public class SheetTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new SheetAntlrTokenFileProvider());

    public SheetTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, SheetScanner::scan);
    }
}
