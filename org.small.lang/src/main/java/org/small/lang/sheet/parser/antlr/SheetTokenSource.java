package org.small.lang.sheet.parser.antlr;

import java.util.Map;
import org.antlr.runtime.TokenSource;
import org.small.lang.sheet.SheetScanner;
import org.small.lang.source.OutlineTokenSource;

/** The generated parser asks for its tokens by this name. */
public class SheetTokenSource extends OutlineTokenSource {
    private static final Map<String, Integer> TYPES = types(new SheetAntlrTokenFileProvider());

    public SheetTokenSource(TokenSource generatedLexer) {
        super(generatedLexer, TYPES, SheetScanner::scan);
    }
}
