package org.small.lang.ide;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Derivation;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.source.SourceFiles;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;

/** Finds where a label, a rule, a language or a name is defined. */
record Links(CheckedFile file, Tools tools) {

    Optional<Link> at(int offset) {
        return file.mentionAt(offset)
                .map(this::of)
                .orElseGet(() -> file.wordAt(offset).flatMap(this::of));
    }

    Optional<Link> of(Token word) {
        return Cards.declared(file, word)
                .flatMap(name -> file.declaration(name, word.span().start()).map(place -> nameItself(name, place)))
                .flatMap(target -> link(word.span(), target));
    }

    /** The variables of `n, m ∈ ℕ` are all declared at their sort, but each has references of its own. */
    private static Snippet nameItself(String key, Snippet declaration) {
        if (Tokenizer.key(declaration.text()).equals(key)) {
            return declaration;
        }
        Document document = declaration.document();
        Span line = document.source()
                .line(document.source().position(declaration.span().start()).line());
        return Tokenizer.OF_DECLARATIONS.tokens(document.plain(), line).stream()
                .filter(token -> token.isWord() && token.key().equals(key))
                .findFirst()
                .map(token -> new Snippet(document, token.span()))
                .orElse(declaration);
    }

    Optional<Link> of(Mention mention) {
        Snippet name = mention.name();
        int offset = name.span().start();
        return switch (mention.kind()) {
            case RULE ->
                file.languageAt(offset)
                        .flatMap(loaded -> file.rule(name).map(loaded.listing().places()::of))
                        .flatMap(target -> link(name.span(), target));
            case LABEL ->
                ((CheckedDerivations) file)
                        .exerciseAt(offset)
                        .flatMap(exercise -> LabelUses.target(exercise, name))
                        .flatMap(Derivation::label)
                        .flatMap(target -> link(name.span(), target));
            case LANGUAGE -> language(name).flatMap(source -> link(name.span(), source, new Span(0, 0)));
        };
    }

    /** A teacher's exp.rules may import the bundled exp. */
    private Optional<Source> language(Snippet name) {
        return Stream.of(Optional.of(file.folder()), Optional.<Path>empty())
                .flatMap(folder -> tools.languages().find(name.verbatim(), folder).stream())
                .map(origin -> origin.read(tools.buffers(), tools.languages().limits()))
                .flatMap(read -> read instanceof SourceFiles.Read text ? Stream.of(text.source()) : Stream.empty())
                .filter(source -> !isThisFile(source))
                .findFirst();
    }

    private boolean isThisFile(Source source) {
        return source.name().equals(file.source().name());
    }

    private Optional<Link> link(Span from, Snippet target) {
        return link(from, target.document().source(), target.span());
    }

    private Optional<Link> link(Span from, Source source, Span target) {
        if (isThisFile(source)) {
            return Optional.of(new Link(from, Optional.empty(), source, target));
        }
        Path named = Path.of(source.name());
        return (named.isAbsolute() ? Optional.of(named) : BundledCopies.of(source))
                .map(path -> new Link(from, Optional.of(path), source, target));
    }
}
