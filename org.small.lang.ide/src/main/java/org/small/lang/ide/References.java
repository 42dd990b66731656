package org.small.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;

/** Finds the places in one file from which "go to definition" leads to a given definition. */
final class References {

    private final CheckedFile file;
    private final Links links;
    private final Link definition;

    References(CheckedFile file, Tools tools, Link definition) {
        this.file = file;
        this.links = new Links(file, tools);
        this.definition = definition;
    }

    /** In the order of the text. */
    List<Span> all() {
        List<Optional<Link>> candidates = new ArrayList<>();
        BitSet mentioned = new BitSet();
        for (Mention mention : file.mentions()) {
            mentioned.set(mention.name().span().start(), mention.name().span().end());
            candidates.add(links.of(mention));
        }
        namesakes().stream()
                .filter(word -> !mentioned.get(word.span().start()))
                .forEach(word -> candidates.add(links.of(word)));
        return candidates.stream()
                .flatMap(Optional::stream)
                .filter(link ->
                        link.target().equals(definition.target()) && home(link).equals(home(definition)))
                .map(Link::from)
                .distinct()
                .sorted(Comparator.comparing(Span::start))
                .toList();
    }

    /** The words that could stand for the defined name. Following the link of every word would be slow. */
    private List<Token> namesakes() {
        String wanted = stem(Tokenizer.key(definition.source().text(definition.target())));
        Source source = file.source();
        List<Token> words = new ArrayList<>();
        for (int number = 1; number <= source.lineCount(); number++) {
            Span line = source.line(number);
            file.tokenizerAt(line.start()).tokens(file.document().plain(), line).stream()
                    .filter(token -> token.isWord() && stem(token.key()).equals(wanted))
                    .forEach(words::add);
        }
        return words;
    }

    /** In a rule, E' and E1 are both an E. */
    private static String stem(String key) {
        return key.replaceFirst("[\\d']+$", "");
    }

    private static Path home(Link link) {
        return link.file().orElseGet(() -> Path.of(link.source().name()));
    }
}
