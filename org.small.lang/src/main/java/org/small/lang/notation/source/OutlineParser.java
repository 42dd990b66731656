package org.small.lang.notation.source;

import com.google.common.base.Suppliers;
import java.io.StringReader;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;

/** One of the Xtext parsers, set up on first use. Safe to share between threads. */
public final class OutlineParser<T extends EObject> {
    /** EMF's registries are global, and its caches fill on first use: two threads must not do either at once. */
    private static final Object SETTING_UP = new Object();

    private final Class<T> root;
    private final Supplier<IParser> parser;

    /** Takes a text that has most of what the grammar has. */
    public OutlineParser(Supplier<ISetup> setup, Class<T> root, String sample) {
        this.root = root;
        this.parser = Suppliers.memoize(() -> {
            synchronized (SETTING_UP) {
                IParser created =
                        setup.get().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
                created.parse(new StringReader(sample));
                return created;
            }
        });
    }

    /** The scanners emit only what the grammars accept, whatever the text. */
    public T parse(Document document) {
        IParseResult result =
                parser.get().parse(new StringReader(document.source().text()));
        if (result.hasSyntaxErrors()) {
            throw new IllegalStateException(result.getSyntaxErrors()
                    .iterator()
                    .next()
                    .getSyntaxErrorMessage()
                    .getMessage());
        }
        Nodes.spellKeywordsPlainly(result.getRootNode());
        return root.cast(result.getRootASTElement());
    }
}
