package org.small.lang.load;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.language.Language;
import org.small.lang.language.Prose;
import org.small.lang.language.Rule;
import org.small.lang.message.Diagnostic;
import org.small.lang.source.Snippet;
import org.small.lang.syntax.Grammar;
import org.small.lang.term.Form;

/** A language with the grammar that reads it. Immutable, and shared between threads. */
public record LoadedLanguage(Language language, Grammar grammar, Listing listing) {

    /** Reads another version of one of its rules. Nothing, once the mistakes have been added to the list. */
    public Optional<Rule> version(
            Rule rule, Optional<Snippet> premises, Snippet conclusion, List<Diagnostic> problems) {
        Set<Form> relations =
                rule.directed() ? Set.of() : Set.of(rule.conclusion().form());
        return new RuleCompiler(grammar, relations, problems)
                .rule(new Declarations.OfRule(conclusion, List.of(conclusion), premises, conclusion, Prose.NONE))
                .map(read -> new Rule(rule.names(), read.premises(), read.conclusion(), read.directed(), rule.hint()));
    }
}
