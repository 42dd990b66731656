package org.small.lang.grading.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.read.Findings;
import org.small.lang.model.language.Language;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** Reads `forbid`, `demand` and `weight`. */
final class PolicyReader {
    private static final Pattern RESULT = Pattern.compile("result (\\d{1,3}) ?%");
    private static final Pattern RULE = Pattern.compile("\\((.+)\\) (\\d{1,3}(?:[.,]\\d+)?)");

    private final Language language;
    private final Findings findings;
    private final Map<String, Double> weights = new HashMap<>();
    private double resultShare = Policy.DEFAULT.resultShare();

    private PolicyReader(Language language, Findings findings) {
        this.language = language;
        this.findings = findings;
    }

    /** Takes the sheet's statements, and then the exercise's, which go before them. */
    static Policy read(List<Statements> levels, Language language, Findings findings) {
        PolicyReader reader = new PolicyReader(language, findings);
        levels.forEach(level -> level.all("weight").forEach(reader::weight));
        Set<String> forbidden = reader.said(levels, "forbid", "(shorthand|answer)s?");
        return new Policy(
                !forbidden.contains("shorthand"),
                !forbidden.contains("answer"),
                !reader.said(levels, "demand", "(?:side )?(conditions)").isEmpty(),
                reader.resultShare,
                Map.copyOf(reader.weights));
    }

    /** The first group of each argument. */
    private Set<String> said(List<Statements> levels, String keyword, String pattern) {
        Set<String> said = new HashSet<>();
        for (Snippet argument :
                levels.stream().flatMap(level -> level.all(keyword).stream()).toList()) {
            Matcher matcher = Pattern.compile(pattern).matcher(argument.text());
            if (matcher.matches()) {
                said.add(matcher.group(1));
            } else {
                findings.add(argument.span(), Code.BAD_DECLARATION.variant("policy"));
            }
        }
        return said;
    }

    private void weight(Snippet argument) {
        Matcher result = RESULT.matcher(argument.text());
        Matcher rule = RULE.matcher(argument.text());
        if (result.matches() && Integer.parseInt(result.group(1)) / 100.0 <= Policy.LARGEST_RESULT_SHARE) {
            resultShare = Integer.parseInt(result.group(1)) / 100.0;
        } else if (rule.matches() && rule.group(2).matches(".*[1-9].*")) {
            language.rule(rule.group(1))
                    .ifPresentOrElse(
                            it -> weights.put(
                                    it.name(), Double.valueOf(rule.group(2).replace(',', '.'))),
                            () -> findings.add(
                                    argument.span(), Code.UNKNOWN_RULE.with(rule.group(1), language.name())));
        } else {
            findings.add(argument.span(), Code.BAD_DECLARATION.variant("policy"));
        }
    }
}
