package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.small.lang.oracle.Claim.Fact;
import org.small.lang.oracle.Form.Arrow;
import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** A small rule file that is drawn at random, and questions in it. Its rules may overlap, or go round in circles. */
final class RandomLanguage implements Subject {
    private static final Construct NIL = new Construct("nil", Sort.EXP);
    private static final Construct WRAP = new Construct("wrap(%s)", Sort.EXP, Sort.EXP);
    private static final Construct PAIR = new Construct("pair(%s, %s)", Sort.EXP, Sort.EXP, Sort.EXP);
    private static final Construct BOX = new Construct("box(%s)", Sort.EXP, Sort.NAT);
    private static final Construct SIGNED = new Construct("signed(%s)", Sort.EXP, Sort.INT);
    private static final Name N1 = Sort.NAT.name("1");
    private static final Name N2 = Sort.NAT.name("2");
    private static final Name E1 = Sort.EXP.name("1");
    private static final Name E2 = Sort.EXP.name("2");

    private final Dice dice;
    private final boolean hasIntegers;
    private final List<Construct> constructs = new ArrayList<>(List.of(NIL, WRAP, PAIR, BOX));
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<Form.Function> functions = new ArrayList<>();
    private final List<Rule> functionCases = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Language language;

    RandomLanguage(Dice dice) {
        this.dice = dice;
        this.hasIntegers = dice.oneIn(3);
        if (hasIntegers) {
            constructs.add(SIGNED);
        }
        Sort numbers = hasIntegers ? Sort.INT : Sort.NAT;
        List<String> names = dice.shuffled(List.of("", "a", "ty")).subList(0, 1 + dice.below(3));
        boolean bareGivesNumbers = !dice.oneIn(3);
        for (String name : names) {
            Sort result = dice.oneOf(Sort.NAT, Sort.NAT, numbers, numbers, Sort.VAL, Sort.BOOL, Sort.EXP);
            if (names.contains("") && names.size() > 1) {
                // A bare → may stand for any arrow, so only the sorts of the results tell it from the others.
                result = name.isEmpty() == bareGivesNumbers ? dice.oneOf(Sort.NAT, numbers) : Sort.BOOL;
            }
            arrows.add(new Arrow(name, result, arrows.isEmpty() && !dice.oneIn(3), !dice.oneIn(3)));
        }
        List.of("fst", "snd")
                .subList(0, dice.below(3))
                .forEach(name -> addFunction(name, dice.oneOf(Sort.NAT, numbers)));
        arrows.forEach(this::addRules);
        List<Term> phrases = new ArrayList<>(List.of(new Num(0), new Num(1), new Num(3), NIL.of()));
        IntStream.range(0, 16).forEach(i -> phrases.add(phrase(1 + i % 2, false)));
        this.language = new Language("drawn", Optional.of(declarations()), hasIntegers, functionCases, rules, phrases);
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public Term question() {
        return dice.pick(arrows).of(phrase(1 + dice.below(2), true));
    }

    @Override
    public Term alike(Term question) {
        Term phrase = question.part(0);
        Term part = phrase.is(WRAP) || phrase.is(PAIR) ? dice.pick(phrase.parts()) : phrase(0, true);
        Term other = phrase(dice.below(2), true);
        return Printer.arrow(question)
                .of(dice.oneOf(part, other, WRAP.of(phrase), PAIR.of(phrase, part), PAIR.of(other, phrase)));
    }

    @Override
    public Formulas formulasAbout(List<Term> terms) {
        List<Term> atoms = new ArrayList<>(List.of(Sort.NAT.name("")));
        terms.forEach(term -> atoms.addAll(term.names()));
        if (hasIntegers) {
            atoms.add(Sort.INT.name(""));
        }
        if (arrows.get(0).hasShorthand()) {
            atoms.add(Operator.SHORTHAND.of(arrows.get(0).of(phrase(1, true))));
        }
        return formulasOver(atoms);
    }

    @Override
    public Claim axiom() {
        Rule axiom = rules.get(0);
        String text = "nil →%s { (%s) } %s".formatted(arrows.get(0).name(), axiom.name(), Printer.text(axiom.result()));
        return new Fact(Operator.YIELDS.of(axiom.head(), axiom.result()), text);
    }

    private Term phrase(int depth, boolean mayBeArbitrary) {
        if (depth == 0) {
            return dice.oneOf(
                    member(Sort.NAT, mayBeArbitrary),
                    member(Sort.NAT, mayBeArbitrary),
                    member(Sort.EXP, mayBeArbitrary));
        }
        Construct construct = dice.pick(constructs);
        return new Node(
                construct,
                construct.slots().stream()
                        .map(slot -> slot == Sort.EXP
                                ? phrase(dice.below(depth), mayBeArbitrary)
                                : member(slot, mayBeArbitrary))
                        .toList());
    }

    private Term member(Sort sort, boolean mayBeArbitrary) {
        if (mayBeArbitrary && !dice.oneIn(3)) {
            return sort.name("");
        }
        return switch (sort) {
            case EXP -> NIL.of();
            case BOOL -> Values.truth(dice.oneIn(2));
            case INT -> new Num(dice.below(5) - 2);
            default -> dice.number();
        };
    }

    private Formulas formulasOver(List<? extends Term> atoms) {
        return new Formulas(dice, ofSort(atoms, Sort.NAT, Sort.INT), ofSort(atoms, Sort.BOOL), functions);
    }

    /** An atom is a name or a shorthand. */
    private static List<Term> ofSort(List<? extends Term> atoms, Sort... sorts) {
        return atoms.stream()
                .filter(atom -> List.of(sorts)
                        .contains(
                                atom instanceof Name name
                                        ? name.sort()
                                        : Printer.arrow(atom.part(0)).result()))
                .map(Term.class::cast)
                .toList();
    }

    private void addFunction(String name, Sort result) {
        Form.Function function = new Form.Function(name, result);
        for (int left = dice.below(3); left >= 0; left--) {
            Term head = function.of(N1, left > 0 && dice.oneIn(3) ? dice.oneOf(N1, dice.number()) : N2);
            Formulas formulas = formulasOver(head.names());
            List<Term> guards = dice.oneIn(4) == (left > 0) ? List.of() : List.of(formulas.formula(1));
            functionCases.add(new Rule(name, head, formulas.number(1), guards));
        }
        functions.add(function);
    }

    private void addRules(Arrow arrow) {
        addRule(arrow.of(NIL.of()), member(arrow.result(), false), List.of());
        List<Term> patterns = new ArrayList<>(List.of(N1, WRAP.of(E1), PAIR.of(E1, E2), BOX.of(N1)));
        if (hasIntegers) {
            patterns.add(SIGNED.of(Sort.INT.name("1")));
        }
        if (dice.oneIn(2)) {
            patterns.add(dice.oneOf(
                    E1,
                    PAIR.of(E1, E2),
                    PAIR.of(E1, E1),
                    PAIR.of(N1, E2),
                    WRAP.of(WRAP.of(E1)),
                    BOX.of(dice.number())));
        }
        patterns.stream().filter(it -> !dice.oneIn(10)).forEach(pattern -> addRulesFor(arrow.of(pattern)));
    }

    /** One rule, or two whose guards exclude each other or nearly do. */
    private void addRulesFor(Term head) {
        List<Name> known = new ArrayList<>(head.names());
        List<Term> premises = new ArrayList<>();
        for (Name part : head.names()) {
            if (part.sort() == Sort.EXP && !dice.oneIn(5)) {
                premises.add(premise(dice.oneIn(2) ? Printer.arrow(head) : dice.pick(arrows), part, known));
            }
        }
        if (dice.oneIn(8)) {
            // It may lead back to the rule's own question.
            List<Term> phrases =
                    Lists.join(List.of(head.part(0), WRAP.of(NIL.of())), ofSort(known, Sort.EXP, Sort.NAT));
            premises.add(premise(dice.pick(arrows), dice.pick(phrases), known));
        }
        Formulas formulas = formulasOver(known);
        Sort sort = Printer.arrow(head).result();
        if (dice.oneIn(2)) {
            addRule(head, result(sort, known), premises);
            return;
        }
        Term guard = formulas.formula(dice.below(2));
        addRule(head, result(sort, known), Lists.join(premises, List.of(guard)));
        if (!dice.oneIn(3)) {
            Term opposite = Operator.NOT.of(dice.oneIn(3) ? formulas.slip(guard) : guard);
            addRule(head, result(sort, known), Lists.join(premises, List.of(opposite)));
        }
    }

    private Term premise(Arrow arrow, Term phrase, List<Name> known) {
        if (arrow.hasShorthand() && dice.oneIn(30)) {
            return Operator.EQUAL.of(Operator.SHORTHAND.of(arrow.of(phrase)), Values.BOTTOM);
        } else if (dice.oneIn(8)) {
            return Operator.YIELDS.of(arrow.of(phrase), member(arrow.result(), false));
        }
        boolean mayNarrow = arrow.result() == Sort.VAL || arrow.result() == Sort.INT;
        Name result = (mayNarrow && dice.oneIn(2) ? Sort.NAT : arrow.result()).name(Integer.toString(known.size() + 2));
        known.add(result);
        return Operator.YIELDS.of(arrow.of(phrase), result);
    }

    private Term result(Sort sort, List<Name> known) {
        List<Term> same = ofSort(known, sort);
        if (!same.isEmpty() && dice.oneIn(2)) {
            return same.get(same.size() - 1);
        }
        return switch (sort) {
            case EXP -> same.isEmpty() ? dice.number() : WRAP.of(dice.pick(same));
            case BOOL -> member(sort, false);
            default ->
                sort == Sort.VAL && dice.oneIn(3)
                        ? Values.TT
                        : Formulas.asNatural(formulasOver(known).number(1));
        };
    }

    private void addRule(Term head, Term result, List<Term> premises) {
        rules.add(new Rule("r" + rules.size(), head, result, premises));
    }

    private String declarations() {
        StringBuilder text = new StringBuilder("domains\n  n ∈ ℕ\n  b ∈ 𝔹\n  v ∈ Val ::= n | b\n");
        text.append(hasIntegers ? "  i ∈ ℤ\n" : "").append("syntax\n  E ∈ Exp ::= n");
        for (Construct construct : constructs) {
            Term[] slots = construct.slots().stream().map(it -> it.name("")).toArray(Term[]::new);
            text.append(" | ").append(Printer.text(construct.of(slots)));
        }
        for (Arrow arrow : arrows) {
            String result = arrow.result().name("'").text();
            text.append("\njudgment E →%s %s".formatted(arrow.name(), result))
                    .append(arrow.hasShorthand() ? "\n  shorthand 𝓔⟦E⟧ = " + result : "")
                    .append(arrow.saysDeterministic() ? "\n  deterministic" : "");
        }
        text.append("\n");
        for (Form.Function function : functions) {
            text.append("\nfunction %s(n1, n2) ∈ %s\n"
                    .formatted(function.name(), function.result().title()));
            functionCases.stream().filter(it -> it.head().is(function)).forEach(it -> text.append(it.text()));
        }
        return text.toString();
    }
}
