package org.small.lang.answer.layout.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.layout.words.Stretch.Kind;
import org.small.lang.answer.layout.words.Stretch.Piece;
import org.small.lang.notation.syntax.Token;

/** Finds the claims that are made partly in words: `3 - 8 is stuck`, `σ(x) is 5`, `C1 and C2 are equivalent`. */
record Idioms(List<Token> tokens, Mathematics mathematics) {
    /** What may stand between a term and what is said of it, as in `is therefore a stuck configuration`. */
    private static final Set<Cue> LINKS = Set.of(Cue.IS, Cue.THE, Cue.SO, Cue.FILLER, Cue.PHRASE);

    private static final int MOST_LINKS = 4;

    List<Stretch> applied(List<Stretch> cut) {
        List<Stretch> all = new ArrayList<>();
        int covered = 0;
        for (int i = 0; i < cut.size(); i++) {
            Stretch stretch = cut.get(i);
            if (stretch.to() <= covered) {
                continue;
            }
            all.add(
                    stretch.is(Kind.WORDS)
                            ? Stretch.of(Kind.WORDS, Math.max(covered, stretch.from()), stretch.to())
                            : idiom(cut, i).orElse(isQuoted(cut, i) ? mentioned(stretch) : stretch));
            covered = all.get(all.size() - 1).to();
        }
        return all;
    }

    private static Stretch mentioned(Stretch stretch) {
        return Stretch.of(Kind.TERM, stretch.from(), stretch.to());
    }

    /** "The assignment x = 2" speaks of a program, and claims nothing. */
    private boolean isQuoted(List<Stretch> cut, int i) {
        List<Token> own = tokensOf(cut.get(i));
        return i > 0
                && Cue.PHRASE.endAt(tokens, cut.get(i).from() - 1).isPresent()
                && mathematics.isIdentifier(own.get(0))
                && own.stream()
                        .noneMatch(it ->
                                Mathematics.isGreekOrScript(it) || it.text().matches("[→⇓⇒↛]"))
                && mathematics.kindOf(own).isPresent();
    }

    private Optional<Stretch> idiom(List<Stretch> cut, int i) {
        Stretch subject = cut.get(i);
        Piece own = subject.pieces().get(0);
        Optional<Stretch> object = Optional.of(i + 2)
                .filter(it -> it < cut.size() && cut.get(it).is(Kind.TERM))
                .map(cut::get);
        Optional<Cue.Found> said = predicate(subject.to());
        if (!subject.is(Kind.TERM)) {
            return said.filter(it -> it.cue() == Cue.FALSE && subject.is(Kind.CLAIM) && !isQuoted(cut, i))
                    .map(it -> claim(
                            Piece.meaning("¬(", own.from(), own.from()), own, Piece.meaning(")", own.to(), it.end())));
        }
        return said.flatMap(it -> noResult(subject, it))
                .or(() -> object.filter(it -> !isDoubted(cut, i)).flatMap(it -> equivalence(subject, it)))
                .or(() -> object.flatMap(it -> value(subject, it)));
    }

    /** The first phrase from here on that says something. */
    private Optional<Cue.Found> predicate(int from) {
        Optional<Cue.Found> found = Cue.at(tokens, from);
        for (int i = 0;
                i < MOST_LINKS
                        && found.isPresent()
                        && LINKS.contains(found.get().cue());
                i++) {
            found = Cue.at(tokens, found.get().end());
        }
        return found;
    }

    private Optional<Stretch> noResult(Stretch subject, Cue.Found said) {
        if (said.cue() != Cue.STUCK && said.cue() != Cue.UNDEFINED) {
            return Optional.empty();
        }
        boolean configuration = !isApplication(subject) && mathematics.isConfiguration(tokensOf(subject));
        return configuration || isApplication(subject)
                ? Optional.of(claim(
                        subject.pieces().get(0), Piece.meaning(configuration ? "↛" : "= ⊥", subject.to(), said.end())))
                : Optional.empty();
    }

    private Optional<Stretch> value(Stretch subject, Stretch object) {
        boolean is = Cue.IS.endAt(tokens, subject.to()).equals(Optional.of(object.from()));
        return is && isApplication(subject) && mathematics.isTerm(tokensOf(object))
                ? Optional.of(claim(
                        subject.pieces().get(0),
                        Piece.meaning("=", subject.to(), object.from()),
                        object.pieces().get(0)))
                : Optional.empty();
    }

    private Optional<Stretch> equivalence(Stretch one, Stretch other) {
        boolean joined = Cue.AND.endAt(tokens, one.to()).equals(Optional.of(other.from()));
        Optional<Cue.Found> said = predicate(joined ? other.to() : one.to())
                .filter(it -> it.cue() == Cue.EQUIVALENT || it.cue() == Cue.INEQUIVALENT)
                .filter(it -> joined || other.from() - it.end() <= 1);
        return said.map(it -> {
            List<Piece> pieces = new ArrayList<>(List.of(
                    one.pieces().get(0),
                    Piece.meaning(it.cue() == Cue.EQUIVALENT ? "≡" : "≢", one.to(), other.from()),
                    other.pieces().get(0)));
            if (joined) {
                pieces.add(Piece.meaning("", other.to(), it.end()));
            }
            return new Stretch(Kind.THESIS, List.copyOf(pieces));
        });
    }

    /** A question claims nothing, and neither does "whether C1 and C2 are equivalent". */
    private boolean isDoubted(List<Stretch> cut, int i) {
        return tokens.get(tokens.size() - 1).is("?")
                || (i > 0
                        && Cue.between(tokens, cut.get(i - 1).from(), cut.get(i).from()).stream()
                                .anyMatch(it -> it.end() == cut.get(i).from()
                                        && (it.cue() == Cue.DOUBT || it.cue() == Cue.IF)));
    }

    /** A lookup such as σ(x), or a shorthand such as 𝓔⟦E⟧σ. Unlike a phrase, it has a value. */
    private boolean isApplication(Stretch term) {
        List<Token> own = tokensOf(term);
        boolean applies = own.stream().anyMatch(it -> it.glued() && (it.is("(") || it.is("⟦")))
                || (own.size() > 2 && own.get(1).is("[") && own.get(2).is("["));
        return applies
                && (Mathematics.isGreekOrScript(own.get(0)) || mathematics.isName(own.get(0)))
                && mathematics.isTerm(own);
    }

    private static Stretch claim(Piece... pieces) {
        return new Stretch(Kind.CLAIM, List.of(pieces));
    }

    private List<Token> tokensOf(Stretch stretch) {
        return tokens.subList(stretch.from(), stretch.to());
    }
}
