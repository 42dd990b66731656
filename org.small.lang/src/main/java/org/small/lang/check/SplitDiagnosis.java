package org.small.lang.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.derivation.Premise;
import org.small.lang.explain.Wording;
import org.small.lang.kernel.Kernel;
import org.small.lang.language.Language;
import org.small.lang.language.Rule;
import org.small.lang.message.Code;
import org.small.lang.message.Message;
import org.small.lang.syntax.Printer;
import org.small.lang.syntax.Spelling;
import org.small.lang.term.Node;
import org.small.lang.term.Term;
import org.small.lang.term.Terms;
import org.small.lang.term.Variable;

/** Recognises premises that take the conclusion's phrase apart in another way than it is built. */
final class SplitDiagnosis {
    private SplitDiagnosis() { }

    /** The input of a judgment that is its phrase: the last one of a syntactic sort. */
    static int phrasePosition(Node judgment, Language language) {
        List<Integer> inputs = language.judgment(judgment).inputs();
        return inputs.stream().filter(i -> language.signature().isSyntax(judgment.form().parameter(i)))
                .reduce((earlier, later) -> later).orElse(inputs.isEmpty() ? 0 : inputs.get(0));
    }

    static Term phrase(Node judgment, Language language) {
        return judgment.argument(phrasePosition(judgment, language));
    }

    /** Runs the rule backwards: if the premises conclude the same text with another tree, that is the mistake. */
    static Optional<Message> of(Rule rule, Node conclusion, List<Premise> offers, Kernel kernel, Wording wording) {
        Language language = kernel.language();
        if (!rule.conclusion().form().equals(conclusion.form())) {
            return Optional.empty();
        }
        int position = phrasePosition(conclusion, language);
        Term written = conclusion.argument(position);
        Term pattern = rule.conclusion().argument(position);
        List<Term> parts = rule.judgments().stream().map(premise -> phrase(premise, language))
                .filter(part -> part instanceof Variable && Terms.variables(pattern).contains(part)).distinct().toList();
        List<Term> phrases = offers.stream().flatMap(offer -> offer.claim().node().stream())
                .map(premise -> phrase(premise, language)).distinct().limit(parts.size() + 2L).toList();
        Printer printer = new Printer(language.vocabulary(), Spelling.PRINTED);
        String text = printer.printFlat(written);
        return rebuilt(pattern, parts, phrases).filter(other -> !other.equals(written) && printer.printFlat(other).equals(text))
                .findFirst().map(other -> Code.WRONG_SPLIT.with(Wording.shorten(text), wording.tree(written), wording.tree(other)));
    }

    private static Stream<Term> rebuilt(Term pattern, List<Term> parts, List<Term> phrases) {
        if (parts.isEmpty()) {
            return pattern.has(Term.VARIABLE) ? Stream.empty() : Stream.of(pattern);
        }
        return phrases.stream().flatMap(phrase ->
                rebuilt(Terms.substitute(pattern, Map.of(parts.get(0), phrase)), parts.subList(1, parts.size()), phrases));
    }
}
