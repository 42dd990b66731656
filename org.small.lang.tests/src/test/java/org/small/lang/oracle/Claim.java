package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.small.lang.oracle.Form.Arrow;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;

/** Something that an exercise says, with the text that is to show it. Each kind of proof is one record. */
sealed interface Claim {
    String text();

    /** The terms whose names the exercise must declare. */
    List<Term> terms();

    /** Why the claim is false under the assumptions, if the oracle can show that it is. */
    Optional<String> refute(List<Term> assumptions, Interpreter interpreter);

    /** A derivation's conclusion, a stuck claim or a remark: true in every model. */
    record Fact(Term formula, String text) implements Claim {
        Fact(Term formula) {
            this(formula, Printer.text(formula));
        }

        @Override
        public List<Term> terms() {
            return List.of(formula);
        }

        @Override
        public Optional<String> refute(List<Term> assumptions, Interpreter interpreter) {
            return Models.in(Range.NARROW, interpreter)
                    .find(
                            assumptions,
                            terms(),
                            model -> !interpreter.evaluator().isTrue(formula, model))
                    .map(model -> Printer.text(formula) + " is not true" + where(model));
        }
    }

    /** A part of a proof. With no conditions, it is the whole. */
    record Case(List<Term> conditions, List<Claim> claims) {
        String text() {
            return (conditions.isEmpty() ? "" : "case " + Printer.list(conditions) + ":\n") + textOf(claims);
        }
    }

    /** `prove` with ≡, of two questions, or with =, of two frames or states. */
    record Sameness(Term left, Term right, List<Case> cases) implements Claim {
        @Override
        public String text() {
            String sign = isQuestion(left) ? "≡" + Printer.arrow(left).name() : "=";
            return heading(left, sign, right) + cases.stream().map(Case::text).collect(Collectors.joining("\n\n"));
        }

        @Override
        public List<Term> terms() {
            // The cases of an equation are about one more arbitrary name, at which both sides are looked up.
            List<Term> terms = new ArrayList<>(List.of(left, right));
            if (!isQuestion(left)) {
                cases.forEach(it -> terms.addAll(it.conditions()));
            }
            return terms;
        }

        @Override
        public Optional<String> refute(List<Term> assumptions, Interpreter interpreter) {
            Models models = Models.in(Range.NARROW, interpreter);
            return models.find(assumptions, terms(), model -> differ(left, right, model, interpreter))
                    .map(model -> "the sides differ" + where(model))
                    .or(() -> models.find(assumptions, terms(), model -> !covers(model, interpreter))
                            .map(model -> "no case holds" + where(model)))
                    .or(() -> refuteInsideCases(assumptions, interpreter));
        }

        boolean covers(Map<Name, Term> model, Interpreter interpreter) {
            Models models = Models.in(Range.NARROW, interpreter);
            return cases.stream().anyMatch(it -> models.mayExtend(model, it.conditions()));
        }

        private Optional<String> refuteInsideCases(List<Term> assumptions, Interpreter interpreter) {
            return cases.stream()
                    .map(it -> refuteAny(it.claims(), Lists.join(assumptions, it.conditions()), interpreter))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
    }

    /** `prove` with ≢: the sides differ in some model. */
    record Difference(Term left, Term right, List<Claim> derivations) implements Claim {
        @Override
        public String text() {
            return heading(left, "≢" + Printer.arrow(left).name(), right) + textOf(derivations);
        }

        @Override
        public List<Term> terms() {
            return List.of(left, right);
        }

        @Override
        public Optional<String> refute(List<Term> assumptions, Interpreter interpreter) {
            for (Range range : List.of(Range.NARROW, Range.WIDE)) {
                Models models = Models.in(range, interpreter);
                if (models.find(assumptions, terms(), model -> differ(left, right, model, interpreter))
                                .isPresent()
                        || models.leftSomeOut()) {
                    return refuteAny(derivations, assumptions, interpreter);
                }
            }
            return Optional.of("the sides differ in no model");
        }
    }

    /** Text that Small wrote. The oracle does not read it, and judges only what it is meant to prove. */
    record Quoted(String text) implements Claim {
        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public Optional<String> refute(List<Term> assumptions, Interpreter interpreter) {
            return Optional.empty();
        }
    }

    static String textOf(List<Claim> claims) {
        return claims.stream().map(Claim::text).collect(Collectors.joining("\n\n"));
    }

    static Optional<String> refuteAny(List<Claim> claims, List<Term> assumptions, Interpreter interpreter) {
        return claims.stream()
                .map(claim -> claim.refute(assumptions, interpreter))
                .flatMap(Optional::stream)
                .findFirst();
    }

    static boolean differ(Term left, Term right, Map<Name, Term> model, Interpreter interpreter) {
        Term one = interpreter.evaluator().value(left, model);
        Term other = interpreter.evaluator().value(right, model);
        return isQuestion(left)
                ? !interpreter.results(one).equals(interpreter.results(other))
                : !one.equals(other) || one.equals(Values.NO_VALUE);
    }

    private static boolean isQuestion(Term term) {
        return term instanceof Node node && node.form() instanceof Arrow;
    }

    private static String heading(Term left, String sign, Term right) {
        return "prove %s %s %s\n\n".formatted(Printer.text(left), sign, Printer.text(right));
    }

    private static String where(Map<Name, Term> model) {
        return model.entrySet().stream()
                .map(it -> ", where " + it.getKey().text() + " is " + Printer.text(it.getValue()))
                .collect(Collectors.joining());
    }
}
