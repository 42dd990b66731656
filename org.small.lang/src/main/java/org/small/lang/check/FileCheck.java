package org.small.lang.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.small.lang.deriv.outline.DerivFile;
import org.small.lang.derivation.Derivation;
import org.small.lang.derivation.Exercise;
import org.small.lang.derivation.Step;
import org.small.lang.limit.Budget;
import org.small.lang.limit.Limit;
import org.small.lang.load.Languages;
import org.small.lang.load.LoadedLanguage;
import org.small.lang.load.Origin;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.message.Severity;
import org.small.lang.read.ExerciseReader;
import org.small.lang.read.Findings;
import org.small.lang.read.Given;
import org.small.lang.read.Section;
import org.small.lang.source.Document;
import org.small.lang.source.Snippet;
import org.small.lang.text.Span;

/** Checks the exercises of one file, each in its language. */
final class FileCheck {
    private final Document document;
    private final Languages languages;
    private final LanguageChoice choice;
    private final Findings findings;
    private final Budget steps = new Budget(Limit.WRITTEN_STEPS);
    private final List<Exercise> exercises = new ArrayList<>();

    FileCheck(Document document, Languages languages, LanguageChoice choice) {
        this.document = document;
        this.languages = languages;
        this.choice = choice;
        this.findings = new Findings(document);
    }

    Report run(DerivFile file) {
        document.unclosedComments().forEach(findings::add);
        List<Section> sections = Section.of(file, document);
        boolean anyDerivation =
                sections.stream().anyMatch(section -> !section.derivations().isEmpty());
        for (Section section : sections) {
            boolean needsLanguage = !section.derivations().isEmpty();
            language(section, needsLanguage)
                    .filter(it -> !section.isEmpty())
                    .ifPresent(language -> check(section, language, Optional.empty()));
            if (anyDerivation && !needsLanguage && section.name().isPresent()) {
                findings.add(
                        new Span(
                                section.span().start(),
                                section.name().get().span().end()),
                        Code.EMPTY_EXERCISE.with());
            }
        }
        boolean onlyRemarks = findings.all().stream().allMatch(it -> it.severity() == Severity.WARNING)
                && exercises.stream()
                        .flatMap(it -> it.steps().stream())
                        .allMatch(step -> step.style() == Step.Style.REMARK);
        if (!anyDerivation || onlyRemarks) {
            findings.add(document.source().line(1), Code.NOTHING_DERIVED.with());
        }
        return report();
    }

    /** Checks one section as the answer to an exercise of a sheet, whatever language and assumptions it names. */
    Report answer(Section section, Given given) {
        document.unclosedComments().stream()
                .filter(it -> section.span().contains(it.span()))
                .forEach(findings::add);
        check(section, given.language(), Optional.of(given));
        return report();
    }

    private Report report() {
        boolean proved = !exercises.isEmpty() && exercises.stream().allMatch(Exercise::proved);
        if (!proved && findings.all().stream().allMatch(it -> it.severity() == Severity.WARNING)) {
            findings.add(new Span(0, 0), Code.INTERNAL_ERROR.with("no theorem"));
        }
        List<Diagnostic> diagnostics = withoutEchoesOfBraces().stream()
                .sorted(Comparator.comparing(it -> it.span().start()))
                .toList();
        return new Report(document.source(), Verdict.of(diagnostics, proved), diagnostics, List.copyOf(exercises));
    }

    /** Where the braces of a derivation do not pair up, its structure is a guess, and so are most of its findings. */
    private List<Diagnostic> withoutEchoesOfBraces() {
        List<Diagnostic> kept = new ArrayList<>(findings.all());
        List<Span> braces = kept.stream()
                .filter(it -> it.code() == Code.UNBALANCED)
                .map(Diagnostic::span)
                .toList();
        exercises.stream()
                .flatMap(exercise -> exercise.derivations().stream())
                .map(Derivation::span)
                .filter(span -> braces.stream().anyMatch(span::contains))
                .forEach(span -> {
                    Set<Code> shown = new HashSet<>();
                    kept.sort(Comparator.comparing(it -> it.span().start()));
                    kept.removeIf(it -> span.contains(it.span())
                            && !((it.code() == Code.UNBALANCED || it.code() == Code.SYNTAX) && shown.add(it.code())));
                });
        return kept;
    }

    private void check(Section section, LoadedLanguage language, Optional<Given> given) {
        try {
            ExerciseReader.Result read = ExerciseReader.read(section, language, given, findings, steps);
            boolean proved = new ExerciseCheck(read, findings).run();
            exercises.add(new Exercise(
                    section.name().map(Snippet::text),
                    section.span(),
                    language,
                    read.values().kernel(),
                    read.values().search(),
                    read.names(),
                    read.inFileOrder(),
                    proved));
        } catch (RuntimeException failure) {
            findings.add(new Span(section.span().start(), section.span().start()), Checker.reason(failure));
        }
    }

    private Optional<LoadedLanguage> language(Section section, boolean needed) {
        Optional<Snippet> named = section.language();
        if (choice instanceof LanguageChoice.Fixed fixed) {
            String name = fixed.language().language().name();
            named.filter(it -> !it.text()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll(".*[/\\\\]|\\.rules|\"", "")
                            .equalsIgnoreCase(name))
                    .ifPresent(it -> findings.add(it.span(), Code.OTHER_LANGUAGE.with(it.text(), name)));
            return Optional.of(fixed.language());
        }
        if (named.isEmpty() && needed && findings.all().stream().noneMatch(it -> it.code() == Code.NO_LANGUAGE)) {
            int start = document.snippet(section.derivations().get(0)).span().start();
            findings.add(
                    document.source().line(document.source().position(start).line()), Code.NO_LANGUAGE.with());
        }
        return named.flatMap(name -> load(name, ((LanguageChoice.Named) choice).folder()));
    }

    private Optional<LoadedLanguage> load(Snippet name, Optional<Path> folder) {
        if (languages.find(name.text(), folder).orElse(null) instanceof Origin.OnDisk disk
                && Languages.bundled().contains(name.text())) {
            findings.add(
                    name.span(),
                    Code.OTHER_LANGUAGE.variant(
                            "shadowed", name.text(), disk.file().toString()));
        }
        return languages.named(name, folder, findings::add).map(Languages.Loaded::language);
    }
}
