package org.small.lang.mark;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.check.Report;
import org.small.lang.derivation.Proof;
import org.small.lang.language.Language;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.message.Message;
import org.small.lang.question.Question;
import org.small.lang.reason.Examples;
import org.small.lang.reason.Thesis;
import org.small.lang.reason.Values;
import org.small.lang.term.Node;
import org.small.lang.term.Operation;
import org.small.lang.term.Term;
import org.small.lang.term.Terms;

/** Looks for a reason why the condition that a student assumed earns nothing. */
record ConditionCheck(Question question, Report report, Proof proof, Thesis.Equivalence thesis) {
    Optional<Credit> refusal() {
        Values values = proof.base().values();
        List<Term> added = values.stated()
                .subList(question.given().stated().size(), values.stated().size());
        if (report.diagnostics().stream()
                .anyMatch(it -> it.code() == Code.CONTRADICTORY_ASSUMPTIONS
                        && proof.cases().stream()
                                .noneMatch(branch -> branch.span().contains(it.span())))) {
            return refused("mark.condition-contradictory");
        } else if (added.stream().flatMap(this::questions).anyMatch(this::restates)) {
            return refused("mark.condition-restates");
        } else if (Examples.where(thesis, false, values).isPresent()) {
            return refused("mark.condition-weak");
        } else if (new Examples(values, thesis.sides()).any().isEmpty()) {
            return Optional.of(new Credit(
                    0,
                    false,
                    List.of(Message.of("mark.condition-unmet")),
                    List.of(Diagnostic.of(report.source(), proof.span(), Code.UNDECIDED.variant("assumptions")))));
        }
        return Optional.empty();
    }

    private static Optional<Credit> refused(String reason) {
        return Optional.of(new Credit(0, true, List.of(Message.of(reason)), List.of()));
    }

    private Stream<Node> questions(Term condition) {
        Stream<Term> asked = condition.is(Operation.JUDGE) || condition.is(Operation.STUCK)
                ? Stream.of(condition)
                : Terms.find(condition, Term.SHORTHAND, it -> it.is(Operation.SHORTHAND)).stream();
        return asked.map(Node.class::cast)
                .map(it -> it.is(Operation.JUDGE)
                        ? it
                        : question.language().judgment(it).questionOf(it));
    }

    /**
     * A condition may say what an arbitrary phrase does, and what an expression is worth; not what a side, or a command
     * made of others, does.
     */
    private boolean restates(Node asked) {
        Language language = question.language();
        Term phrase = language.phrase(asked);
        return !language.hasArbitraryPhrase(asked)
                ? language.judgment(asked).shorthand().isEmpty()
                        || thesis.questions().stream().anyMatch(side -> holds(phrase, language.phrase(side)))
                : thesis.questions().stream().map(language::phrase).anyMatch(phrase::equals);
    }

    private static boolean holds(Term whole, Term part) {
        return whole.equals(part) || Terms.parts(whole).stream().anyMatch(it -> holds(it, part));
    }
}
