package org.small.lang.notation.wording;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;

/** Writes conditions as a student would. Arithmetic asks for integers, which a language without them calls naturals. */
public final class ConditionText {
    private static final Map<Form, Form> OPPOSITES = Map.of(
            BuiltIn.LESS,
            BuiltIn.AT_LEAST,
            BuiltIn.AT_LEAST,
            BuiltIn.LESS,
            BuiltIn.GREATER,
            BuiltIn.AT_MOST,
            BuiltIn.AT_MOST,
            BuiltIn.GREATER,
            BuiltIn.EQUAL,
            BuiltIn.DIFFERENT);

    private ConditionText() {}

    public static String text(List<Term> conditions, Language language, Function<Term, String> print) {
        return conditions.stream().map(it -> print.apply(plain(it, language))).collect(Collectors.joining(", "));
    }

    private static Term plain(Term condition, Language language) {
        boolean denied = condition.is(Operation.NOT);
        Term core = denied ? ((Node) condition).argument(0) : condition;
        if (core instanceof Unknown || core.is(Operation.LOOKUP)) {
            return Node.of(BuiltIn.EQUAL, core, BuiltIn.truth(!denied));
        } else if (!(core instanceof Node node)) {
            return condition;
        } else if (node.is(Operation.MEMBER)) {
            Sort sort = node.form().subject().equals(Sort.INT)
                            && !language.vocabulary().integers()
                    ? Sort.NAT
                    : node.form().subject();
            return new Node(
                    denied
                            ? language.signature().nonMember(sort)
                            : language.signature().member(sort),
                    node.arguments());
        } else if (node.is(Operation.STUCK) || node.is(Operation.JUDGE)) {
            Judgment judgment = language.judgment(node);
            return judgment.abbreviate(node.is(Operation.JUDGE) ? node : judgment.questionOf(node))
                    .map(it -> node.is(Operation.JUDGE) ? it : it.with(1, BuiltIn.BOTTOM))
                    .orElse(node);
        }
        return denied && OPPOSITES.containsKey(((Node) core).form())
                ? new Node(OPPOSITES.get(((Node) core).form()), ((Node) core).arguments())
                : condition;
    }
}
