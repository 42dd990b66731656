package org.small.lang.grading.dsl.parser;

import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.SheetFile;
import org.small.lang.grading.dsl.parser.antlr.SheetAntlrTokenFileProvider;
import org.small.lang.grading.dsl.parser.antlr.SheetParser;
import org.small.lang.grading.dsl.parser.antlr.lexer.InternalSheetLexer;
import org.small.lang.grading.dsl.services.SheetGrammarAccess;
import org.small.lang.notation.outline.ParserSetup;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.OutlineParser;

/** Parses sheets outside any resource, so their cross-references are not linked. */
public final class SheetOutlines {
    private static final ParserSetup SETUP = new ParserSetup(new ParserSetup.Generated(
            "org.small.lang.grading.dsl.Sheet",
            () -> OutlinePackage.eINSTANCE,
            SheetGrammarAccess.class,
            SheetParser.class,
            InternalSheetLexer.class,
            SheetAntlrTokenFileProvider.class));

    private static final OutlineParser<SheetFile> PARSER =
            new OutlineParser<>(() -> SETUP, SheetFile.class, "use l\nexercise 1 points 1\n  let a = 1\n  derive a\n");

    private SheetOutlines() {}

    public static SheetFile parse(Document document) {
        return PARSER.parse(document);
    }

    static SheetGrammarAccess grammar() {
        return SETUP.createInjectorAndDoEMFRegistration().getInstance(SheetGrammarAccess.class);
    }
}
