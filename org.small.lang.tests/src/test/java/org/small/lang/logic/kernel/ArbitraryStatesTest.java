package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.small.lang.Fixtures;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.rules.load.LoadedLanguage;

/** What the kernel decides about an arbitrary σ is so for every particular state that the assumptions allow. */
class ArbitraryStatesTest {
    private static final LoadedLanguage JAVA = Fixtures.language("java-commands");
    private static final List<String> VALUES = List.of("0", "1", "2", "tt");

    @Property(seed = "1972", tries = 1500)
    void decisionsHoldInEveryState(@ForAll Random random) {
        Kernel plain = Kernel.of(JAVA.language(), Fixtures.WORK);
        List<Node> assumptions =
                Stream.generate(() -> formula(random)).limit(random.nextInt(3)).toList();
        Node formula = formula(random);
        Optional<Kernel> assuming = plain.assuming(assumptions);
        Optional<Term> decided = assuming.flatMap(kernel -> value(kernel, formula));
        Term arbitrary = Fixtures.term(JAVA, Sort.ANY, "σ");
        for (int i = 0; i < 30; i++) {
            Map<Term, Term> state =
                    Map.of(arbitrary, Fixtures.term(JAVA, Sort.ANY, frame(random) + "." + frame(random) + ".Ω"));
            if (assumptions.stream().allMatch(assumption -> plain.isTrue(Terms.substitute(assumption, state)))) {
                assertThat(assuming).as("satisfiable: %s", assumptions).isPresent();
                decided.ifPresent(answer -> assertThat(value(plain, Terms.substitute(formula, state)))
                        .as("%s given %s in %s", formula, assumptions, state)
                        .isEqualTo(value(plain, Terms.substitute(answer, state))));
            }
        }
    }

    private static Optional<Term> value(Kernel kernel, Term term) {
        return new Values(kernel).quietly(term);
    }

    private static Node formula(Random random) {
        return (Node) Fixtures.term(
                JAVA,
                Sort.FORMULA,
                switch (random.nextInt(5)) {
                    case 0 -> state(random) + " = " + state(random);
                    case 1 -> lookup(random) + pick(random, List.of(" ≠ ⊥", " = ⊥", " ∈ ℕ", " ∉ ℕ", " = tt"));
                    case 2 -> lookup(random) + pick(random, List.of(" = ", " ≠ ")) + number(random);
                    default ->
                        number(random) + pick(random, List.of(" < ", " ≤ ", " > ", " = ", " ≠ ")) + number(random);
                });
    }

    private static String number(Random random) {
        return switch (random.nextInt(5)) {
            case 0, 1 -> Integer.toString(random.nextInt(3));
            case 2 -> lookup(random) + pick(random, List.of(" + ", " - ", " × ", " div ")) + "(" + number(random) + ")";
            default -> lookup(random);
        };
    }

    private static String lookup(Random random) {
        return "(" + state(random) + ")(" + pick(random, List.of("x", "y")) + ")";
    }

    private static String state(Random random) {
        return switch (random.nextInt(6)) {
            case 0, 1 ->
                "(" + state(random) + ")[" + pick(random, VALUES) + "/" + pick(random, List.of("x", "y")) + "]";
            case 2 -> random.nextInt(3) == 0 ? frame(random) + ".σ" : "σ";
            default -> "σ";
        };
    }

    private static String frame(Random random) {
        return Stream.of("x", "y")
                .filter(name -> random.nextBoolean())
                .map(name -> name + " ↦ " + pick(random, VALUES))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
