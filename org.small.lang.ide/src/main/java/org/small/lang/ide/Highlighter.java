package org.small.lang.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.rules.load.LoadedLanguage;

/** Colours a file by the tokens of its outline, and the terms in between by their language. */
final class Highlighter {

    private static final Set<String> MARKERS = Set.of("'label'", "'cite'", "'open'", "'stray'");

    private final CheckedFile file;
    private final PlainText plain;
    private final Highlight.Kind[] kinds;
    private final Set<String> defined = new HashSet<>();

    Highlighter(CheckedFile file) {
        this.file = file;
        // The tokens of LaTeX and Typst are of the text as it was typed, and not of what it prints.
        this.plain = file.document().plain().isPlaced()
                ? PlainText.of(file.source().text())
                : file.document().plain();
        this.kinds = new Highlight.Kind[file.source().text().length()];
    }

    /** What is painted later goes on top. */
    List<Highlight> all() {
        List<Lexeme> lexemes = file.lexemes();
        for (int i = 0; i < lexemes.size(); i++) {
            outline(lexemes.get(i), i == 0 ? "" : lexemes.get(i - 1).type());
        }
        lexemes.stream().filter(lexeme -> lexeme.type().endsWith("_STRETCH")).forEach(this::terms);
        for (Mention mention : file.mentions()) {
            paint(
                    mention.name().span(),
                    switch (mention.kind()) {
                        case RULE -> mention.name().text().equals("?") ? Highlight.Kind.HOLE : Highlight.Kind.RULE;
                        case LABEL -> Highlight.Kind.LABEL;
                        case LANGUAGE -> Highlight.Kind.STRING;
                    });
        }
        plain.comments().forEach(comment -> paint(comment, Highlight.Kind.COMMENT));
        return runs();
    }

    private void outline(Lexeme lexeme, String previous) {
        Span span = plain.original(lexeme.from(), lexeme.to());
        if (lexeme.type().equals("RULE_BAR")) {
            paint(span, Highlight.Kind.ARROW);
        } else if (lexeme.type().matches("'[a-z]+'") && !MARKERS.contains(lexeme.type())) {
            paint(span, Highlight.Kind.KEYWORD);
        } else if (lexeme.type().endsWith("_ID") || previous.equals("'let'")) {
            paint(
                    span,
                    switch (previous) {
                        case "'label'", "'cite'" -> Highlight.Kind.LABEL;
                        case "'{'", "'by'" -> Highlight.Kind.RULE;
                        default -> Highlight.Kind.NAME;
                    });
            if (previous.equals("'let'")) {
                defined.add(Tokenizer.key(plain.text(span)));
            }
        }
    }

    private void terms(Lexeme stretch) {
        Span span = plain.original(stretch.from(), stretch.to());
        if (plain.text().startsWith("\"", stretch.from() - 1)) {
            paint(
                    plain.original(
                            stretch.from() - 1,
                            Math.min(stretch.to() + 1, plain.text().length())),
                    Highlight.Kind.STRING);
            return;
        }
        Optional<Grammar> grammar = file.languageAt(span.start()).map(LoadedLanguage::grammar);
        List<Token> tokens = file.tokenizerAt(span.start()).tokens(plain, span);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            int arrowEnd =
                    grammar.isPresent() && !token.isWord() ? grammar.get().arrowEnd(tokens, i) : -1;
            if (arrowEnd > 0) {
                paint(Token.span(tokens.subList(i, arrowEnd)), Highlight.Kind.ARROW);
                i = arrowEnd - 1;
            } else {
                kind(token, grammar).ifPresent(kind -> paint(token.span(), kind));
            }
        }
    }

    private Optional<Highlight.Kind> kind(Token token, Optional<Grammar> grammar) {
        return switch (token.type()) {
            case NUMBER -> Optional.of(Highlight.Kind.NUMBER);
            case QUOTED -> Optional.of(Highlight.Kind.STRING);
            case SYMBOL -> Optional.of(Highlight.Kind.HOLE).filter(it -> token.is("?"));
            case WORD ->
                grammar.filter(it -> it.isKeyword(token.text())).isPresent()
                        ? Optional.of(Highlight.Kind.KEYWORD)
                        : Optional.of(Highlight.Kind.NAME)
                                .filter(it -> defined.contains(token.key())
                                        || grammar.filter(own -> isVariable(token, own.vocabulary()))
                                                .isPresent());
        };
    }

    /** Outside a rule file, x and n are the program's own names. A state's name never is. */
    private boolean isVariable(Token word, Vocabulary vocabulary) {
        return vocabulary
                .sortOfVariable(word.key())
                .filter(sort -> file instanceof CheckedRules
                        || vocabulary.signature().bindings(sort).isPresent())
                .isPresent();
    }

    private void paint(Span span, Highlight.Kind kind) {
        Arrays.fill(kinds, span.start(), span.end(), kind);
    }

    private List<Highlight> runs() {
        List<Highlight> runs = new ArrayList<>();
        for (int number = 1; number <= file.source().lineCount(); number++) {
            Span line = file.source().line(number);
            for (int from = line.start(), to = from; from < line.end(); from = to) {
                while (to < line.end() && kinds[to] == kinds[from]) {
                    to++;
                }
                if (kinds[from] != null) {
                    runs.add(new Highlight(new Span(from, to), kinds[from]));
                }
            }
        }
        return runs;
    }
}
