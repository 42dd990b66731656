package org.small.lang.answer.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.RuleNames;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The labels of one exercise, and the order in which its derivations cite each other. */
public final class Labels {
    /** A derivation's outline, and the derivation that it is read into. */
    record Entry(List<Part> parts, Derivation derivation) {}

    private final Language language;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byKey = new HashMap<>();
    private final Map<Derivation, Boolean> finished = new HashMap<>();
    private final Set<Part.Citation> circular = new HashSet<>();
    private final Deque<Entry> citersFirst = new ArrayDeque<>();

    Labels(List<Block.Derivation> outlines, Language language, Findings findings) {
        this.language = language;

        Document document = findings.document();
        for (Block.Derivation outline : outlines) {
            Optional<Snippet> label = outline.label();
            Entry entry = new Entry(outline.parts(), new Derivation(label, outline.span()));
            entries.add(entry);
            Entry earlier = label.map(it -> byKey.putIfAbsent(RuleNames.key(it.text()), entry))
                    .orElse(null);
            if (earlier != null && language.rule(label.get().text()).isEmpty()) {
                findings.add(label.get()
                        .diagnostic(Code.DUPLICATE_LABEL.with(
                                label.get().text(),
                                document.source()
                                        .position(earlier.derivation().span().start())
                                        .line())));
            }
        }
        entries.forEach(this::visit);
    }

    private void visit(Entry entry) {
        if (finished.putIfAbsent(entry.derivation(), false) == null) {
            visit(entry.parts());
            finished.put(entry.derivation(), true);
            citersFirst.addFirst(entry);
        }
    }

    private void visit(List<Part> parts) {
        for (Part part : parts) {
            if (part instanceof Part.Justification justification) {
                visit(justification.parts());
            } else if (part instanceof Part.Citation citation) {
                find(citation.name().text()).ifPresent(cited -> {
                    if (Boolean.FALSE.equals(finished.get(cited.derivation()))) {
                        circular.add(citation);
                    }
                    visit(cited);
                });
            }
        }
    }

    static String key(Snippet label) {
        return RuleNames.key(label.text());
    }

    /** Where a label and a rule are spelt alike, as (d1) and (D1) are, only the exact spelling means the label. */
    private Optional<Entry> find(String name) {
        return Optional.ofNullable(byKey.get(RuleNames.key(name)))
                .filter(entry -> language.rule(name).isEmpty()
                        || (entry.derivation().label().orElseThrow().text().equals(name)
                                && entry.parts().size() > 1));
    }

    public Optional<Derivation> target(String name) {
        return find(name).map(Entry::derivation);
    }

    boolean isCircular(Part.Citation citation) {
        return circular.contains(citation);
    }

    List<Entry> inFileOrder() {
        return entries;
    }

    /** Each derivation comes before those that it cites, leaving circular citations aside. */
    List<Entry> citersFirst() {
        return List.copyOf(citersFirst);
    }
}
