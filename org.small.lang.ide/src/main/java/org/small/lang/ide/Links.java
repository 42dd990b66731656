package org.small.lang.ide;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Derivation;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.source.SourceFiles;

/** Finds where a label, a rule, a language or a name is defined. */
record Links(CheckedFile file, Tools tools) {

    Optional<Link> at(int offset) {
        return file.mentionAt(offset)
                .map(this::of)
                .orElseGet(() -> file.wordAt(offset)
                        .flatMap(word -> Cards.declared(file, word)
                                .flatMap(name -> file.declaration(name, offset))
                                .flatMap(target -> link(word.span(), target))));
    }

    private Optional<Link> of(Mention mention) {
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
                .map(origin -> origin.read(tools.buffers()))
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
