package org.small.lang.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Premise;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.notation.wording.Wording;

/** Recognises premises that take the conclusion's phrase apart in another way than it is built. */
final class SplitDiagnosis {
    private SplitDiagnosis() {}

    /** Runs the rule backwards: if the premises conclude the same text with another tree, that is the mistake. */
    static Optional<Message> of(Rule rule, Node conclusion, List<Premise> offers, Kernel kernel, Wording wording) {
        Language language = kernel.language();
        if (!rule.conclusion().form().equals(conclusion.form())) {
            return Optional.empty();
        }
        int position = language.phrasePosition(conclusion);
        Term written = conclusion.argument(position);
        Term pattern = rule.conclusion().argument(position);
        List<Term> parts = rule.judgments().stream()
                .map(language::phrase)
                .filter(part ->
                        part instanceof Variable && Terms.variables(pattern).contains(part))
                .distinct()
                .toList();
        List<Term> phrases = offers.stream()
                .flatMap(offer -> offer.claim().node().stream())
                .map(language::phrase)
                .distinct()
                .limit(parts.size() + 2L)
                .toList();
        Printer printer = new Printer(language.vocabulary(), Spelling.PRINTED);
        String text = printer.printFlat(written);
        return rebuilt(pattern, parts, phrases)
                .filter(other ->
                        !other.equals(written) && printer.printFlat(other).equals(text))
                .findFirst()
                .map(other -> Code.WRONG_SPLIT.with(Wording.shorten(text), wording.tree(written), wording.tree(other)));
    }

    private static Stream<Term> rebuilt(Term pattern, List<Term> parts, List<Term> phrases) {
        if (parts.isEmpty()) {
            return pattern.has(Term.VARIABLE) ? Stream.empty() : Stream.of(pattern);
        }
        return phrases.stream()
                .flatMap(phrase -> rebuilt(
                        Terms.substitute(pattern, Map.of(parts.get(0), phrase)),
                        parts.subList(1, parts.size()),
                        phrases));
    }
}
