package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.small.lang.grading.sheet.Instances;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Task;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.wording.Wording;

/** Marks the answer to `complete`, by running the student's rule and the teacher's on the same instances. */
final class RuleMarker {
    private static final Pattern STATEMENTS = Pattern.compile("(?:\\s*+(?:use|let|assume) .*\\n)++");
    private static final Pattern BAR = Pattern.compile("(?m)^[ \\t]*+[-─━═]{3,}+[ \\t]*+(?:\\((.*)\\))?[ \\t\\f]*+$");

    private final Question question;
    private final Task.Complete task;
    private final Language language;
    private final Document document;

    RuleMarker(Question question, Task.Complete task, Document document) {
        this.question = question;
        this.task = task;
        this.language = question.language();
        this.document = document;
    }

    /** Takes the text of the answer, and whether it is known to be meant for this exercise. Each bar is one attempt. */
    List<Credit> attempts(Span answer, boolean meant) {
        PlainText plain = document.plain();
        int from = plain.indexOf(answer.start());
        int to = plain.indexOf(answer.end());
        List<Credit> attempts = new ArrayList<>();
        Matcher bar = BAR.matcher(plain.text()).region(from, to);
        while (bar.find()) {
            String text = plain.text();
            int blank = text.indexOf("\n\n", bar.end());
            int end = blank < 0 ? to : Math.min(to, blank);
            int start = Math.max(from, text.lastIndexOf("\n\n", Math.max(0, bar.start() - 2)));
            if (meant
                    || (bar.group(1) != null
                            && language.rule(bar.group(1))
                                    .filter(task.rule()::equals)
                                    .isPresent())) {
                Matcher statements = STATEMENTS.matcher(text).region(start, bar.start());
                Optional<Snippet> premises = snippet(statements.lookingAt() ? statements.end() : start, bar.start());
                snippet(bar.end(), end).ifPresent(conclusion -> attempts.add(credit(premises, conclusion)));
            }
        }
        return attempts;
    }

    private Optional<Snippet> snippet(int from, int to) {
        return Lexeme.trimmed(Lexeme.STRETCH, document.plain().text(), from, to)
                .map(it -> new Snippet(document, document.plain().original(it.from(), it.to())));
    }

    private Credit credit(Optional<Snippet> premises, Snippet conclusion) {
        if (premises.filter(it -> it.text().endsWith("?")).isPresent()) {
            return new Credit(
                    0,
                    false,
                    List.of(Message.of("mark.unanswered")),
                    List.of(premises.get().diagnostic(Code.HOLE.variant("premise"))));
        }
        List<Diagnostic> problems = new ArrayList<>();
        Optional<Rule> own = question.given().language().version(task.rule(), premises, conclusion, problems);
        if (own.isEmpty()) {
            return new Credit(0, true, List.of(Message.of("mark.rule-unread")), problems);
        }
        List<Instances.Instance> instances = new ArrayList<>(task.instances());
        if (!own.get().conclusion().equals(task.rule().conclusion())
                && own.get().conclusion().form().equals(task.rule().conclusion().form())) {
            instances.addAll(Instances.of(own.get().conclusion(), task.rule(), language));
        }
        // The student's rule serves for its own premises too, or `J` over `J` would pass for any rule.
        Kernel kernel = Kernel.of(language.replacing(task.rule(), own.get()));
        int agreed = 0;
        for (Instances.Instance instance : instances) {
            Optional<Set<Node>> results =
                    own.get().conclusion().form().equals(instance.question().form())
                            ? Instances.results(instance.question(), own.get(), kernel)
                            : Optional.of(Set.of());
            if (!results.orElse(Set.of()).equals(instance.results())) {
                Wording wording = new Wording(kernel, Map.of());
                Message difference = Code.RULES_DIFFER.with(
                        wording.left(instance.question()),
                        outcome(results.orElse(Set.of()), wording),
                        outcome(instance.results(), wording));
                return new Credit(
                        0,
                        true,
                        List.of(difference),
                        List.of(premises.orElse(conclusion).diagnostic(difference)));
            }
            agreed += results.isPresent() ? 1 : 0;
        }
        return new Credit(1, false, List.of(Message.of("mark.rule-agrees", agreed)), List.of());
    }

    private Object outcome(Set<Node> results, Wording wording) {
        return results.isEmpty()
                ? Message.of("mark.no-result")
                : Message.allOf(results.stream()
                        .map(it -> language.judgment(it).outputsOf(it).stream()
                                .map(wording::value)
                                .collect(Collectors.joining(", ", "`", "`")))
                        .toList());
    }
}
