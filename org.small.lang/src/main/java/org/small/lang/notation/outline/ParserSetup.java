package org.small.lang.notation.outline;

import com.google.common.base.Suppliers;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.common.services.DefaultTerminalConverters;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;

/**
 * Sets up one generated parser, and nothing else of its language: no resources, no linking and no validation. That is
 * all that the checker needs of Xtext, and it is quicker than the language's {@code StandaloneSetup}.
 */
public final class ParserSetup implements ISetup {
    /** What Xtext generated from one grammar. The name is the grammar's. */
    public record Generated(
            String name,
            Supplier<EPackage> outline,
            Class<? extends IGrammarAccess> grammar,
            Class<? extends IParser> parser,
            Class<? extends Lexer> lexer,
            Class<? extends IAntlrTokenFileProvider> tokens) {}

    private final Generated generated;
    private final Supplier<Injector> injector = Suppliers.memoize(this::create);

    public ParserSetup(Generated generated) {
        this.generated = generated;
    }

    /** Gives the same injector each time. */
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        return injector.get();
    }

    private Injector create() {
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        EPackage outline = generated.outline().get();
        EPackage.Registry.INSTANCE.putIfAbsent(outline.getNsURI(), outline);
        return Guice.createInjector(this::bind);
    }

    private void bind(Binder binder) {
        binder.bindConstant()
                .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
                .to(generated.name());
        binder.bind(IGrammarAccess.class).to(generated.grammar());
        binder.bind(IParser.class).to(generated.parser());
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(generated.lexer());
        binder.bind(IAntlrTokenFileProvider.class).to(generated.tokens());
        binder.bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
        binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        binder.bind(IValueConverterService.class).to(DefaultTerminalConverters.class);
    }
}
