package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;
import org.small.lang.answer.step.Proof;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.reason.CasePlan;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.search.Answer;
import org.small.lang.logic.search.Search;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.rules.load.LoadedLanguage;
import org.small.lang.tutor.assist.DerivationWriter;
import org.small.lang.tutor.assist.Notations;
import org.small.lang.tutor.assist.ProofWriter;

/** Whatever proof is accepted, its two commands behave alike in every state that is tried. */
class EquivalenceSoundnessTest {
    private static final long SEED = 1997;
    private static final int PAIRS = 250;
    private static final int FEWEST_ACCEPTED = 60;
    private static final int FEWEST_REFUSED = 60;
    private static final LoadedLanguage JAVA = Fixtures.language("java-commands");
    private static final List<String> CONTENTS = List.of("", "tt", "ff", "0", "1", "2", "3", "7");

    /** A piece of a command, and one that mostly means the same. */
    private record Pair(String one, String other) {
        Pair join(String first, String second, Pair next) {
            return new Pair(first.formatted(one, next.one), second.formatted(other, next.other));
        }
    }

    private final Random random = new Random(SEED);

    private String any(String... options) {
        return options[random.nextInt(options.length)];
    }

    private Pair number(int depth) {
        String leaf = any("x", "y", "x", "y", "0", "1", "2");
        if (depth == 0) {
            return new Pair(
                    leaf,
                    random.nextInt(6) > 0
                            ? leaf
                            : any("(%s + 0)", "(%s * 1)", "(%s + 1 - 1)", "(%s - 1 + 1)", "(%s / 2 * 2)")
                                    .formatted(leaf));
        }
        String operator = any("+", "+", "-", "*", "/", "%%");
        return number(depth - 1)
                .join(
                        "(%s " + operator + " %s)",
                        random.nextInt(3) > 0 ? "(%s " + operator + " %s)" : "(%2$s " + operator + " %1$s)",
                        number(0));
    }

    private Pair guard() {
        String[] forms = any(
                        "%s < %s;%2$s > %1$s",
                        "%s <= %s;!(%s > %s)",
                        "%s < %s;%s + 1 <= %s",
                        "%s == %s;%s <= %s && %1$s >= %2$s",
                        "%s != %s;%s < %s || %1$s > %2$s",
                        "%s < %s;%s <= %s",
                        "%s;%s",
                        "%s;%s && true")
                .split(";", -1);
        return number(random.nextInt(2)).join(forms[0], forms[1], number(0));
    }

    private Pair command(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(4);
        if (kind == 0) {
            String assignment = any("x", "y") + " = %s;";
            return number(random.nextInt(2)).join(assignment, assignment, new Pair("", ""));
        } else if (kind == 1) {
            return command(depth - 1).join("{%s %s}", any("{%s %s}", "{{%s} %s}", "{%2$s %1$s}"), command(0));
        }
        boolean swapped = random.nextBoolean();
        return guard().join(
                        "if (%s) %s",
                        swapped ? "if (!(%s)) %s" : "if (%s) %s",
                        command(depth - 1).join("%s else %s", swapped ? "%2$s else %1$s" : "%s else %s", command(0)));
    }

    /** Small's own cases and derivations, whether or not the claim is true; now and then a case is lost. */
    private Optional<String> attempt(Pair commands, boolean numbersOnly) {
        String head = "use java-commands\n%s\nprove ⟨%s, σ⟩ ≡ ⟨%s, σ⟩\n\n"
                .formatted(numbersOnly ? "assume σ(x), σ(y) ∈ ℕ" : "", commands.one(), commands.other());
        Proof proof = Fixtures.check(head).proofs().get(0);
        Thesis.Equivalence thesis = (Thesis.Equivalence) proof.thesis();
        return CasePlan.of(thesis, proof.base().values(), Set.of(), List.of())
                .map(ArrayList::new)
                .map(cases -> {
                    if (cases.size() > 1 && random.nextInt(4) == 0) {
                        cases.remove(random.nextInt(cases.size()));
                    }
                    return head
                            + new ProofWriter(
                                            JAVA.language(),
                                            new DerivationWriter.Style(Notations.STEPS, Spelling.PRINTED, true),
                                            Map.of(),
                                            Set.of())
                                    .cases(thesis, cases, ProofWriter.Detail.DERIVATIONS);
                });
    }

    private static Stream<String> states(boolean numbersOnly) {
        List<String> contents = CONTENTS.stream()
                .filter(it -> !numbersOnly || it.matches("\\d"))
                .toList();
        return contents.stream()
                .flatMap(x -> contents.stream()
                        .map(y -> (x.isEmpty() ? "ω" : "{x ↦ " + x + "}") + "."
                                + (y.isEmpty() ? "" : "{y ↦ " + y + "}.") + "Ω"));
    }

    private static List<Term> ends(String command, String state) {
        Kernel kernel = Kernel.of(JAVA.language(), Fixtures.WORK);
        Answer answer = new Search(kernel, Limits.STANDARD.of(Limit.SEARCH)).solve((Node) kernel.evaluator()
                .value(Fixtures.term(JAVA, Sort.JUDGMENT, "⟨" + command + ", " + state + "⟩ →com ?")));
        assertThat(answer.doubt()).isEmpty();
        return answer.theorems().stream().map(it -> it.judgment().argument(2)).toList();
    }

    @Test
    void noAcceptedProofHasACounterexample() {
        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        for (int i = 0; i < PAIRS; i++) {
            Pair commands = command(random.nextInt(3));
            boolean numbersOnly = random.nextBoolean();
            attempt(commands, numbersOnly).ifPresent(text -> {
                Report report = Fixtures.check(text);
                verdicts.merge(report.verdict(), 1, Integer::sum);
                assertThat(report.diagnostics())
                        .as(text)
                        .extracting(Diagnostic::code)
                        .isSubsetOf(Code.SIDES_DIFFER, Code.UNCOVERED, Code.FALSE_CLAIM, Code.UNDECIDED);
                states(numbersOnly)
                        .filter(it -> report.verdict() == Verdict.CORRECT)
                        .forEach(state -> assertThat(ends(commands.one(), state))
                                .as(state + "\n" + text)
                                .isEqualTo(ends(commands.other(), state)));
            });
        }

        System.out.println("Proofs of " + PAIRS + " random pairs: " + verdicts);
        assertThat(verdicts.get(Verdict.CORRECT)).isGreaterThanOrEqualTo(FEWEST_ACCEPTED);
        assertThat(verdicts.get(Verdict.INCORRECT) + verdicts.get(Verdict.INCOMPLETE))
                .isGreaterThanOrEqualTo(FEWEST_REFUSED);
    }
}
