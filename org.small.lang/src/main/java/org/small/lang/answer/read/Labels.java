package org.small.lang.answer.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.RuleNames;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** The labels of one exercise, and the order in which its derivations cite each other. */
final class Labels {

    private final Language language;
    private final Map<String, Block.Derivation> byKey = new HashMap<>();

    /** Numbered lines, by their numbers and their places. */
    private final Map<String, NavigableMap<Integer, Block.Derivation>> numbered = new HashMap<>();

    private final IdentityHashMap<Block.Derivation, Boolean> finished = new IdentityHashMap<>();
    private final Set<Part.Citation> circular = new HashSet<>();
    private final Deque<Block.Derivation> citersFirst = new ArrayDeque<>();

    Labels(List<Block.Derivation> derivations, Language language, Findings findings) {
        this.language = language;
        for (Block.Derivation derivation : derivations) {
            Snippet label = derivation.label().orElse(null);
            Block.Derivation earlier = label == null ? null : byKey.putIfAbsent(key(label), derivation);
            if (derivation.isWrittenAs(Part.Traits.CITING_LINE) || derivation.isWrittenAs(Part.Traits.FOLLOWING_LINE)) {
                numbered.computeIfAbsent(key(label), number -> new TreeMap<>())
                        .put(derivation.span().start(), derivation);
            } else if (earlier != null && language.rule(label.text()).isEmpty()) {
                findings.add(label.span(), Code.DUPLICATE_LABEL.with(label.text(), findings.lineOf(earlier.span())));
            }
        }
        derivations.forEach(this::visit);
    }

    static String key(Snippet label) {
        return RuleNames.key(label.text());
    }

    private void visit(Block.Derivation derivation) {
        if (finished.putIfAbsent(derivation, false) != null) {
            return;
        }
        for (Part part : byKey.isEmpty() ? List.<Part>of() : derivation.allParts()) {
            if (citationIn(part).orElse(null) instanceof Part.Citation citation) {
                target(citation).ifPresent(cited -> {
                    if (Boolean.FALSE.equals(finished.get(cited))) {
                        circular.add(citation);
                    }
                    visit(cited);
                });
            }
        }
        finished.put(derivation, true);
        citersFirst.addFirst(derivation);
    }

    /** Each list of lines may start at 1 again, so a number means the last line that has it. */
    Optional<Block.Derivation> target(Part.Citation citation) {
        return Optional.ofNullable(numbered.get(key(citation.name())))
                .map(lines -> lines.floorEntry(citation.span().start()))
                .map(Map.Entry::getValue)
                .or(() -> target(citation.name().text()));
    }

    /** Where a label and a rule are spelt alike, as (d1) and (D1) are, only the exact spelling means the label. */
    Optional<Block.Derivation> target(String name) {
        return Optional.ofNullable(byKey.get(RuleNames.key(name)))
                .filter(it -> language.rule(name).isEmpty()
                        || (it.label().orElseThrow().text().equals(name)
                                && it.parts().size() > 1));
    }

    boolean isCircular(Part.Citation citation) {
        return circular.contains(citation);
    }

    /** Each derivation comes before those that it cites, leaving circular citations aside. */
    List<Block.Derivation> citersFirst() {
        return List.copyOf(citersFirst);
    }

    /** The name after a `by` with no branches may be a label too. */
    static Optional<Part> citationIn(Part part) {
        if (part instanceof Part.Justification by
                && by.traits().followsJudgment()
                && by.parts().isEmpty()) {
            return by.rule().map(name -> new Part.Citation(name, name.span()));
        }
        return Optional.of(part).filter(Part.Citation.class::isInstance);
    }
}
