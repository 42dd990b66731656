package org.small.lang.answer.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Snippet;

/** A tree with bars, or a branch of one, whether it was typed as plain text, LaTeX or Typst. */
public sealed interface Drawn {

    /** A conclusion under a bar, and what stands above the bar or beside it. An axiom has nothing there. */
    record Bar(Part.Text conclusion, Optional<Snippet> rule, List<Drawn> above, Span bar) implements Drawn {}

    /** A side condition, or a judgment with no bar over it. Only the language's grammar can tell which. */
    record Leaf(Part.Text text) implements Drawn {}

    /** A subtree that is drawn elsewhere under this name. Its conclusion may be repeated here. */
    record Elsewhere(Snippet name, Optional<Part.Text> conclusion) implements Drawn {}

    /** What could not be read. The step below it is not blamed for a premise that may be in it. */
    record Unread(Span span, Message message) implements Drawn {}

    /**
     * The derivation that this is the root of.
     *
     * @param form the name of the form, such as "bars"
     * @param span all of its text, with the label
     */
    default Block.Derivation derivation(String form, Optional<Snippet> label, Span span) {
        List<Part> parts = new ArrayList<>();
        add(this, Part.Traits.ofDrawnTree(form), parts);
        return new Block.Derivation(label, List.copyOf(parts), span);
    }

    private static void add(Drawn branch, Part.Traits traits, List<Part> parts) {
        if (branch instanceof Bar bar) {
            parts.add(bar.conclusion());
            parts.add(justification(bar, traits));
        } else if (branch instanceof Elsewhere elsewhere) {
            parts.add(new Part.Citation(elsewhere.name(), elsewhere.name().span()));
            elsewhere.conclusion().ifPresent(parts::add);
        } else if (branch instanceof Unread unread) {
            parts.add(new Part.Fault(unread.span(), unread.message()));
        } else {
            parts.add(((Leaf) branch).text());
        }
    }

    private static Part.Justification justification(Bar bar, Part.Traits traits) {
        List<Part> parts = new ArrayList<>();
        // A name on its own comes last, where it cannot be taken for the name of the next branch.
        bar.above().stream().filter(it -> !isOnlyName(it)).forEach(it -> add(it, traits, parts));
        bar.above().stream().filter(Drawn::isOnlyName).forEach(it -> add(it, traits, parts));
        Span span = bar.rule().map(name -> cover(bar.bar(), name.span())).orElse(bar.bar());
        for (Part part : parts) {
            span = cover(span, part.span());
        }
        return new Part.Justification(traits, bar.rule(), List.copyOf(parts), bar.bar(), span, true, Optional.empty());
    }

    private static boolean isOnlyName(Drawn branch) {
        return branch instanceof Elsewhere elsewhere && elsewhere.conclusion().isEmpty();
    }

    private static Span cover(Span one, Span other) {
        return one.start() <= other.start() ? one.through(other) : other.through(one);
    }
}
