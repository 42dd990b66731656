package org.small.lang.model.language;

import java.util.List;
import java.util.regex.Pattern;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Variable;

/** Tells `t ⇓ t'` from `t → t'`. Both go from terms to terms, but the first gives the final result at once. */
final class BigSteps {
    /** Mathematics keeps these arrows for whole evaluations. */
    private static final Pattern DOWNWARDS = Pattern.compile("[⇓↓⇊⤋].*|==>.*");

    private BigSteps() {}

    static boolean isBigStep(Judgment judgment, Language language) {
        List<Rule> rules = language.rules(judgment.form());
        return judgment.arrow().filter(DOWNWARDS.asMatchPredicate()).isPresent()
                || (rules.stream().anyMatch(rule -> givesAValueBack(rule, judgment))
                        && rules.stream().anyMatch(rule -> finishesItsPhrase(rule, judgment, language)));
    }

    /** As `yes ⇓ yes` does. A rule that gives every term back is the start of a closure such as →*. */
    private static boolean givesAValueBack(Rule rule, Judgment judgment) {
        Node conclusion = rule.conclusion();
        boolean everyTerm = judgment.inputs().stream()
                .allMatch(i -> conclusion.argument(i) instanceof Variable any
                        && any.sort().equals(conclusion.form().parameter(i)));
        return judgment.inputsOf(conclusion).equals(judgment.outputsOf(conclusion))
                && !(everyTerm && rule.premises().isEmpty());
    }

    /** A small step inside a phrase keeps the phrase around it, where a big step drops the phrase. */
    private static boolean finishesItsPhrase(Rule rule, Judgment judgment, Language language) {
        Term result = language.phrase(judgment.next(rule.conclusion()));
        return rule.judgments().stream().anyMatch(it -> it.form().equals(judgment.form()))
                && language.phrase(rule.conclusion()) instanceof Node phrase
                && !(result instanceof Node kept && kept.form().equals(phrase.form()));
    }
}
