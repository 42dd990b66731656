package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.small.lang.oracle.Claim.Fact;
import org.small.lang.oracle.Form.Arrow;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;

/**
 * Writes derivations about arbitrary values by following the rules in one model, and notes each condition that it
 * tested on the way. The derivations are right where those conditions hold, and elsewhere they are near misses.
 * Nothing here is trusted: it only proposes.
 */
final class Trace {
    private static final int MOST_QUESTIONS = 60;
    private static final int DEEPEST = 7;

    /** A result, and the text that derives it or cites an assumption. */
    private record Answer(Term result, String text) {}

    private final Interpreter interpreter;
    private final Dice dice;
    private final Map<Name, Term> model;
    private final Set<Term> conditions = new LinkedHashSet<>();
    private final Map<Term, Optional<Answer>> assumed = new HashMap<>();
    private int questions;

    Trace(Interpreter interpreter, Dice dice, Map<Name, Term> model) {
        this.interpreter = interpreter;
        this.dice = dice;
        this.model = new LinkedHashMap<>(model);
    }

    List<Term> conditions() {
        return List.copyOf(conditions);
    }

    /** A derivation of a result, or else the claim that there is none. */
    Fact claim(Term question) {
        return answer(question, 0)
                .map(it -> new Fact(Operator.YIELDS.of(question, it.result()), it.text()))
                .orElse(new Fact(Operator.STUCK.of(question)));
    }

    private Optional<Answer> answer(Term question, int depth) {
        if (assumed.containsKey(question)) {
            return assumed.get(question);
        }
        boolean arbitrary = question.part(0) instanceof Name name && name.sort().isPhrase();
        boolean skipped = depth > 0 && !question.names().isEmpty() && dice.oneIn(20);
        if (arbitrary || skipped) {
            assumed.put(question, assume(question));
            return assumed.get(question);
        } else if (depth > DEEPEST || ++questions > MOST_QUESTIONS) {
            return Optional.empty();
        }
        for (Rule rule : dice.shuffled(interpreter.language().rules())) {
            Optional<Answer> answer = apply(rule, question, depth);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    /** Takes what the question does in the model as a condition. */
    private Optional<Answer> assume(Term question) {
        Arrow arrow = Printer.arrow(question);
        boolean shortly = arrow.hasShorthand() && dice.oneIn(2);
        List<Term> results = List.copyOf(interpreter.results(value(question)));
        if (results.isEmpty()) {
            conditions.add(shortly ? shorthand(question, Values.BOTTOM) : Operator.STUCK.of(question));
            return Optional.empty();
        }
        Term result = dice.pick(results);
        if (arrow.result() == Sort.STATE || (!arrow.result().isPhrase() && !dice.oneIn(3))) {
            // A name for any value could not stand in a sum.
            Sort ofValue = Sort.BOOL.has(result) ? Sort.BOOL : Sort.NAT;
            Name name =
                    (arrow.result() == Sort.VAL ? ofValue : arrow.result()).name(Integer.toString(model.size() + 1));
            model.put(name, result);
            result = name;
        }
        Term judgment = Operator.YIELDS.of(question, result);
        conditions.add(shortly ? shorthand(question, result) : judgment);
        return Optional.of(new Answer(result, Printer.text(judgment)));
    }

    private Optional<Answer> apply(Rule rule, Term question, int depth) {
        Map<Name, Term> terms = new HashMap<>();
        if (!question.is(rule.form()) || !match(rule.head(), question, terms)) {
            return Optional.empty();
        }
        List<String> items = new ArrayList<>(List.of("(" + rule.name() + ")"));
        for (Term premise : rule.premises()) {
            if (premise.is(Operator.YIELDS)) {
                Term asked = premise.part(0).replace(terms);
                Optional<Answer> answer = answer(asked, depth + 1);
                if (answer.isEmpty() || !match(premise.part(1), answer.get().result(), terms)) {
                    return Optional.empty();
                }
                boolean shortly = Printer.arrow(asked).hasShorthand() && !asked.is(rule.form()) && !dice.oneIn(4);
                items.add(
                        shortly
                                ? Printer.text(shorthand(asked, answer.get().result()))
                                : answer.get().text());
            } else if (!meets(premise, terms)) {
                return Optional.empty();
            }
        }
        Term result = rule.result().replace(terms);
        if (!Printer.arrow(question).result().has(value(result))) {
            return Optional.empty();
        }
        String justified = "{ " + String.join(", ", items) + " } " + Printer.text(result);
        String arrow = " →" + Printer.arrow(question).name() + " ";
        return Optional.of(new Answer(result, Printer.text(question) + arrow + justified));
    }

    private boolean meets(Term condition, Map<Name, Term> terms) {
        Optional<Name> name = Interpreter.introduced(condition, terms.keySet());
        if (name.isEmpty()) {
            return test(condition.replace(terms));
        }
        Term term = condition.part(0).replace(terms);
        if (name.get().sort().has(value(term)) && (term.names().isEmpty() || dice.oneIn(8))) {
            return test(Operator.EQUAL.of(term, value(term))) && match(name.get(), value(term), terms);
        }
        return match(name.get(), term, terms);
    }

    private boolean match(Term pattern, Term term, Map<Name, Term> terms) {
        if (pattern instanceof Name name && !terms.containsKey(name)) {
            terms.put(name, term);
            boolean plain = name.sort().isPhrase()
                    || name.sort().isStore()
                    || (term instanceof Name other && other.sort() == name.sort());
            return plain || test(name.sort().of(term));
        } else if (pattern instanceof Node node && !node.parts().isEmpty()) {
            return term.is(node.form())
                    && IntStream.range(0, node.parts().size()).allMatch(i -> match(node.part(i), term.part(i), terms));
        }
        return test(Operator.EQUAL.of(term, pattern.replace(terms)));
    }

    /** Whether the formula is true in the model. It is noted, or its negation is, if another model might differ. */
    private boolean test(Term formula) {
        Term truth = value(formula);
        // A formula cannot always be read with a phrase in it.
        boolean ofPhrase = formula.parts().stream().anyMatch(it -> it instanceof Node && Sort.EXP.has(it));
        if (!formula.names().isEmpty() && Sort.BOOL.has(truth) && !ofPhrase) {
            conditions.add(truth.equals(Values.TT) ? formula : Operator.NOT.of(formula));
        }
        return truth.equals(Values.TT);
    }

    private Term value(Term term) {
        return interpreter.evaluator().value(term, model);
    }

    private static Term shorthand(Term question, Term result) {
        return Operator.EQUAL.of(Operator.SHORTHAND.of(question), result);
    }
}
