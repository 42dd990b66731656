package org.small.lang.rules.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.model.language.RuleNames;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Snippet;

/** The rules in force after some files. It decides what a rule's name means in `remove` and in `allow overlap`. */
public final class RuleTable {
    private final List<Declarations.OfRule> rules = new ArrayList<>();
    private final List<Diagnostic> problems;

    RuleTable(List<Diagnostic> problems) {
        this.problems = problems;
    }

    /** Takes the files with each after those that it imports, and overlooks their mistakes. */
    static RuleTable of(List<Declarations> files) {
        RuleTable table = new RuleTable(new ArrayList<>());
        files.forEach(table::add);
        return table;
    }

    List<Declarations.OfRule> rules() {
        return rules;
    }

    public Stream<String> names() {
        return rules.stream().map(rule -> rule.names().get(0).text());
    }

    /** Where the first rule of this name is named. */
    public Optional<Snippet> placeOf(String name) {
        return named(name).stream().findFirst().map(Declarations.OfRule::place);
    }

    private List<Declarations.OfRule> named(String name) {
        String key = RuleNames.key(name);
        return rules.stream().filter(rule -> key(rule).equals(key)).toList();
    }

    private static String key(Declarations.OfRule rule) {
        return RuleNames.key(rule.names().get(0).text());
    }

    void add(Declarations file) {
        file.removals.forEach(this::remove);
        addRules(file.rules);
    }

    private void remove(Snippet ruleName) {
        if (!rules.removeAll(named(ruleName.text()))) {
            problems.add(ruleName.diagnostic(Code.UNDECLARED.variant("rule", ruleName.text())));
        }
    }

    /** A file's rules of one name replace the imported ones of that name, and the first takes their place. */
    private void addRules(List<Declarations.OfRule> declared) {
        Set<String> here = new HashSet<>();
        for (Declarations.OfRule rule : declared) {
            int place = here.add(key(rule))
                    ? rules.stream().map(RuleTable::key).toList().indexOf(key(rule))
                    : -1;
            if (place < 0) {
                rules.add(rule);
                continue;
            }
            Declarations.OfRule earlier = rules.get(place);
            rules.removeIf(other -> key(other).equals(key(rule)));
            rules.add(
                    place,
                    new Declarations.OfRule(
                            rule.place(),
                            rule.names().size() > 1 ? rule.names() : earlier.names(),
                            rule.premises(),
                            rule.proviso(),
                            rule.conclusion(),
                            rule.hint().isEmpty() ? earlier.hint() : rule.hint()));
        }
        reportTakenAliases();
    }

    private void reportTakenAliases() {
        Set<String> taken = rules.stream().map(RuleTable::key).collect(Collectors.toCollection(HashSet::new));
        for (Declarations.OfRule rule : rules) {
            for (Snippet alias : rule.names().subList(1, rule.names().size())) {
                if (!taken.add(RuleNames.key(alias.text()))) {
                    problems.add(alias.diagnostic(Code.DUPLICATE_DECLARATION.with(alias.text())));
                }
            }
        }
    }
}
