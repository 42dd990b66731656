package org.small.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.model.language.RuleNames;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.model.text.Spellings;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.notation.wording.Wording;
import org.small.lang.rules.load.Languages;

/** Completes what any kind of file may hold: symbols, languages, names and keywords. */
final class Proposals {

    private static final Pattern SYMBOL = Pattern.compile("\\\\([A-Za-z]*)$");
    private static final Pattern LANGUAGE = Pattern.compile("(?i)^\\s*(?:use|import)\\s+(\\S*)$");
    private static final Pattern RULE = Pattern.compile("(?i)^\\s*(?:remove|complete|weight)\\s.*?\\(([^\\s()]*)$");
    private static final Pattern WORD = Pattern.compile("([\\p{L}_][\\p{L}\\d_']*+|)$");

    private final CheckedFile file;
    private final int offset;
    private final Tools tools;
    private final String before;

    Proposals(CheckedFile file, int offset, Tools tools) {
        this.file = file;
        this.offset = offset;
        this.tools = tools;
        this.before = file.source().excerpt(new Span(offset, offset)).before();
    }

    List<Completion> all() {
        return typed(SYMBOL)
                .map(this::symbols)
                .or(() -> typed(LANGUAGE).map(this::languages))
                .or(() -> typed(RULE).map(this::rules))
                .orElseGet(this::inText)
                .toList();
    }

    private Optional<String> typed(Pattern pattern) {
        Matcher matcher = pattern.matcher(before);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private Stream<Completion> symbols(String typed) {
        return Spellings.symbols().entrySet().stream()
                .filter(symbol -> symbol.getKey().startsWith(typed))
                .map(symbol -> proposal(
                        Completion.Kind.SYMBOL,
                        "\\" + symbol.getKey(),
                        symbol.getValue(),
                        "\\" + typed,
                        symbol.getValue()));
    }

    private Stream<Completion> languages(String typed) {
        Stream<String> own = tools.buffers().in(file.folder(), FileKind.RULES).stream()
                .filter(path -> !path.toString().equals(file.source().name()))
                .map(path -> path.getFileName().toString().replaceFirst("\\.rules$", ""));
        return Stream.concat(own, Languages.bundled().stream())
                .distinct()
                .filter(name -> name.contains(typed))
                .map(name -> proposal(
                        Completion.Kind.LANGUAGE, name, "", typed, name.contains(" ") ? '"' + name + '"' : name));
    }

    private Stream<Completion> rules(String typed) {
        return file.languageAt(offset).stream()
                .flatMap(it -> it.language().rules().stream())
                .filter(rule -> RuleNames.key(rule.name()).contains(RuleNames.key(typed)))
                .map(rule -> proposal(Completion.Kind.RULE, rule.name(), "", typed, rule.name()));
    }

    private Stream<Completion> inText() {
        if (file.document().plain().comments().stream().anyMatch(it -> it.start() < offset && offset <= it.end())) {
            return Stream.empty();
        }
        String typed = typed(WORD).orElseThrow();
        List<Completion> steps = file instanceof CheckedDerivations derivations
                ? new StepProposals(derivations, offset, tools.catalogue()).all()
                : List.of();
        if (!steps.isEmpty() && before.matches(".*[({]\\s*[^\\s(){},]*")) {
            return steps.stream();
        }
        Stream<Completion> names = file.namesAt(offset).entrySet().stream()
                .filter(name -> Stream.of(Spelling.PRINTED, Spelling.KEYBOARD)
                        .anyMatch(spelling -> spelling.name(name.getKey()).startsWith(typed)))
                .map(name -> proposal(
                        Completion.Kind.NAME,
                        name.getKey(),
                        Wording.shorten(name.getValue().get()),
                        typed,
                        name.getKey()));
        Stream<Completion> keywords = file.keywords().stream()
                .filter(keyword -> before.stripLeading().equals(typed) && keyword.startsWith(typed))
                .map(keyword -> proposal(Completion.Kind.KEYWORD, keyword, "", typed, keyword + " "));
        return Stream.of(steps.stream(), names, keywords).flatMap(Function.identity());
    }

    private Completion proposal(Completion.Kind kind, String label, String detail, String typed, String text) {
        return new Completion(
                kind, label, detail, "", new Edit(new Span(offset - typed.length(), offset), text), List.of());
    }
}
