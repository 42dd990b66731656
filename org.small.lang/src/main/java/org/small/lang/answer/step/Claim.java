package org.small.lang.answer.step;

import java.util.Map;
import java.util.Optional;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;
import org.small.lang.notation.syntax.Tree;

/**
 * A judgment as a student wrote it.
 *
 * @param term its one reading, once checking has settled that
 * @param asWritten all its readings
 * @param arguments the trees of those arguments that the main tree does not show, as in a shorthand
 */
public record Claim(Term term, Term asWritten, Optional<Tree> tree, Map<Integer, Tree> arguments, Span span) {

    public Claim(Term term, Optional<Tree> tree, Map<Integer, Tree> arguments, Span span) {
        this(term, term, tree, Map.copyOf(arguments), span);
    }

    /** A claim that could not be read, or that was not restated. */
    public static Claim missing(Span span) {
        return new Claim(Hole.HOLE, Optional.empty(), Map.of(), span);
    }

    public Claim readAs(Term reading) {
        return new Claim(reading, asWritten, tree, arguments, span);
    }

    /** The judgment, or the claim to be stuck, if it could be read. */
    public Optional<Node> node() {
        return term instanceof Node node ? Optional.of(node) : Optional.empty();
    }

    public boolean isWritten() {
        return tree.isPresent() || !arguments.isEmpty();
    }

    public Optional<Tree> argument(int index) {
        return Optional.ofNullable(arguments.get(index))
                .or(() -> tree.flatMap(whole -> node().flatMap(node -> whole.argument(node, index))));
    }

    public Optional<Span> openResult() {
        return tree.flatMap(Tree::openResult);
    }

    public Span spanOf(int index) {
        return argument(index).map(Tree::span).orElse(span);
    }
}
