package org.small.lang.oracle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A language as the oracle knows it.
 *
 * @param declarations what its rule file has above the rules, or nothing if it is bundled
 * @param phrases what an arbitrary phrase ranges over
 */
record Language(
        String name,
        Optional<String> declarations,
        boolean hasIntegers,
        List<Rule> functionCases,
        List<Rule> rules,
        List<Term> phrases) {

    Optional<String> ruleFile() {
        String below = rules.stream().map(Rule::text).collect(Collectors.joining());
        return declarations.map(above -> "language " + name + " \"Drawn at random\"\n" + above + below);
    }

    Language withRules(List<Rule> others) {
        return new Language(name, declarations, hasIntegers, functionCases, others, phrases);
    }
}
