package org.small.lang.answer.dsl.parser.antlr;

import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.TokenSource;
import org.small.lang.answer.dsl.parser.OutlineTokens;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.OutlineTokenSource;
import org.small.lang.rules.load.Languages;

/** The generated parser asks for its tokens by this name. */
public class DerivTokenSource extends OutlineTokenSource {

    private static final Map<String, Integer> TYPES = types(new DerivAntlrTokenFileProvider());
    private static final Languages BUNDLED = new Languages();

    /** For a text that stands in no folder, and so can use only a bundled language. */
    public DerivTokenSource(TokenSource generatedLexer) {
        this(
                generatedLexer,
                (use, exercise) -> use.flatMap(name -> BUNDLED.named(name, Optional.empty(), (span, problem) -> {}))
                        .map(Languages.Loaded::language));
    }

    public DerivTokenSource(TokenSource generatedLexer, BlockCutter.LanguageLookup languages) {
        super(generatedLexer, TYPES, (Document document) -> OutlineTokens.of(BlockCutter.cut(document, languages)));
    }
}
