package org.small.lang.ide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.small.lang.model.language.Rule;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.rules.load.LoadedLanguage;

/** What the services need to know of a file of any kind. Only the findings are worked out before they are asked for. */
sealed interface CheckedFile permits CheckedDerivations, CheckedRules, CheckedSheet {

    Document document();

    Path folder();

    List<Diagnostic> diagnostics();

    List<Lexeme> lexemes();

    /** The words that may start a line. */
    List<String> keywords();

    Optional<LoadedLanguage> languageAt(int offset);

    /** The names in force at the offset, each with its meaning written out. */
    Map<String, Supplier<String>> namesAt(int offset);

    /** Where the name that is in force at the offset gets its meaning. */
    Optional<Snippet> declaration(String key, int offset);

    List<Mention> mentions();

    List<OutlineEntry> outline();

    List<Span> blocks();

    /** The text, laid out. */
    String formatted();

    default Source source() {
        return document().source();
    }

    default Optional<Mention> mentionAt(int offset) {
        return mentions().stream().filter(it -> it.name().span().holds(offset)).findFirst();
    }

    /** The rule that is mentioned there. Where several have its name, the text around it tells which. */
    default Optional<Rule> rule(Snippet name) {
        return languageAt(name.span().start())
                .flatMap(loaded -> loaded.language().rulesNamed(name.text()).stream()
                        .min(Comparator.comparing(rule ->
                                !loaded.listing().places().of(rule).span().equals(name.span()))));
    }

    default Tokenizer tokenizerAt(int offset) {
        return languageAt(offset).map(it -> it.grammar().tokenizer()).orElse(Tokenizer.OF_DECLARATIONS);
    }

    default Optional<Token> wordAt(int offset) {
        Span line = source().line(source().position(offset).line());
        return tokenizerAt(offset).tokens(document().plain(), line).stream()
                .filter(token -> token.isWord() && token.span().holds(offset))
                .findFirst();
    }
}
