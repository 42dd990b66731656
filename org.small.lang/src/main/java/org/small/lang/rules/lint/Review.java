package org.small.lang.rules.lint;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.RuleNames;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.wording.Wording;
import org.small.lang.rules.load.Listing;
import org.small.lang.rules.load.LoadedLanguage;

/** One language under review, and what has been found in it. */
final class Review {

    private final LoadedLanguage loaded;
    private final Set<Diagnostic> findings = new LinkedHashSet<>();

    Review(LoadedLanguage loaded) {
        this.loaded = loaded;
    }

    LoadedLanguage loaded() {
        return loaded;
    }

    Work work() {
        return loaded.work();
    }

    Language language() {
        return loaded.language();
    }

    Listing.Places places() {
        return loaded.listing().places();
    }

    String print(Term term) {
        return new Wording(Kernel.of(language(), work()), Map.of()).term(term);
    }

    String print(Form form) {
        return form.layout().text(language().vocabulary()::variableOf);
    }

    /** Whether an `allow` line of this kind names none, or all of these. */
    boolean allows(String kind, String... names) {
        return loaded.listing().allowances().stream()
                .filter(allowance -> allowance.kind().equals(kind))
                .map(allowance -> allowance.names().stream().map(RuleNames::key).toList())
                .anyMatch(keys ->
                        keys.isEmpty() || Stream.of(names).map(RuleNames::key).allMatch(keys::contains));
    }

    /** A fault in what was imported is shown at the name of the language that imports it. */
    void report(Snippet place, Message message) {
        Snippet header = places().header();
        findings.add((place.document().equals(header.document()) ? place : header).diagnostic(message));
    }

    void report(Diagnostic finding) {
        Snippet header = places().header();
        findings.add(
                finding.source().equals(header.document().source()) ? finding : header.diagnostic(finding.message()));
    }

    List<Diagnostic> findings() {
        return findings.stream()
                .sorted(Comparator.comparing(it -> it.span().start()))
                .toList();
    }
}
