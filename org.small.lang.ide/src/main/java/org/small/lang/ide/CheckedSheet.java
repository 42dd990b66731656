package org.small.lang.ide;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.small.lang.answer.read.Given;
import org.small.lang.grading.dsl.outline.Exercise;
import org.small.lang.grading.dsl.outline.Let;
import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.RuleReference;
import org.small.lang.grading.dsl.outline.SheetFile;
import org.small.lang.grading.dsl.outline.Statement;
import org.small.lang.grading.dsl.outline.Use;
import org.small.lang.grading.dsl.parser.SheetScanner;
import org.small.lang.grading.sheet.SheetNames;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/** A sheet, with the findings that `lint` gives. */
final class CheckedSheet implements CheckedFile {

    private final Path file;
    private final Document document;
    private final Tools tools;
    private final Sheets.Result result;
    private final Supplier<SheetFile> root = Suppliers.memoize(() -> Sheets.outline(document()));

    CheckedSheet(Path file, Source source, Tools tools) {
        this.file = file;
        this.document = Document.of(source, Work.uncounted(tools.languages().limits()));
        this.tools = tools;
        this.result = tools.sheets().load(source, Optional.of(folder()));
    }

    @Override
    public Document document() {
        return document;
    }

    @Override
    public Path folder() {
        return file.resolveSibling("");
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return result instanceof Sheets.Broken broken ? broken.problems() : List.of();
    }

    @Override
    public List<Lexeme> lexemes() {
        return SheetScanner.scan(document.plain().text());
    }

    @Override
    public List<String> keywords() {
        return SheetScanner.keywords();
    }

    private Optional<Exercise> exerciseAt(int offset) {
        return root.get().getExercises().stream()
                .filter(it -> span(it).start() <= offset)
                .reduce((earlier, later) -> later);
    }

    /** The exercise's own come first. */
    private <T extends Statement> Stream<T> inForce(Class<T> type, int offset) {
        return Stream.concat(
                        exerciseAt(offset).stream().flatMap(it -> it.getStatements().stream()),
                        root.get().getStatements().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public Optional<LoadedLanguage> languageAt(int offset) {
        return SheetNames.useFor(exerciseAt(offset).<EObject>map(it -> it).orElse(root.get()))
                .flatMap(use -> tools.languages()
                        .named(SheetNames.of(use, document), Optional.of(folder()), (span, problem) -> {}))
                .map(Languages.Loaded::language);
    }

    @Override
    public Map<String, Supplier<String>> namesAt(int offset) {
        Map<String, Supplier<String>> names = new TreeMap<>();
        inForce(Let.class, offset).forEach(let -> {
            String key = Tokenizer.key(name(let).text());
            names.putIfAbsent(
                    key, () -> key + " = " + document.snippet(let.getValue()).text());
        });
        if (result instanceof Sheets.Loaded loaded) {
            exerciseAt(offset).ifPresent(exercise -> {
                Given given = loaded.sheet()
                        .questions()
                        .get(root.get().getExercises().indexOf(exercise))
                        .given();
                names.putAll(Cards.meanings(given.namespace().values(), given.language()));
            });
        }
        return names;
    }

    @Override
    public Optional<Snippet> declaration(String key, int offset) {
        return inForce(Let.class, offset)
                .map(this::name)
                .filter(name -> Tokenizer.key(name.text()).equals(key))
                .findFirst();
    }

    @Override
    public List<Mention> mentions() {
        List<Mention> mentions = new ArrayList<>();
        root.get().eAllContents().forEachRemaining(element -> {
            if (element instanceof Use use) {
                mentions.add(new Mention(Mention.Kind.LANGUAGE, SheetNames.of(use, document)));
            } else if (element instanceof RuleReference rule) {
                mentions.add(new Mention(Mention.Kind.RULE, SheetNames.of(rule, document)));
            }
        });
        return mentions;
    }

    @Override
    public List<OutlineEntry> outline() {
        return root.get().getExercises().stream()
                .map(exercise -> new OutlineEntry(
                        OutlineEntry.Kind.EXERCISE,
                        tools.catalogue()
                                .text(
                                        "page.exercise",
                                        document.snippet(exercise.getName()).text()),
                        exercise.getPoints() == null
                                ? ""
                                : tools.catalogue()
                                        .text(
                                                "editor.points",
                                                document.snippet(exercise.getPoints())
                                                        .text()),
                        Optional.empty(),
                        span(exercise),
                        span(exercise.getName()),
                        List.of()))
                .toList();
    }

    @Override
    public List<Span> blocks() {
        return root.get().getExercises().stream().map(this::span).toList();
    }

    @Override
    public String formatted() {
        Indentation lines = new Indentation(document);
        root.get()
                .getStatements()
                .forEach(statement -> lines.set(span(statement).start(), () -> 0));
        for (Exercise exercise : root.get().getExercises()) {
            lines.set(span(exercise).start(), () -> 0);
            exercise.getStatements()
                    .forEach(statement -> lines.set(span(statement).start(), () -> Indentation.STEP));
        }
        return lines.text();
    }

    private Snippet name(Let let) {
        return document.snippet(let, OutlinePackage.Literals.LET__NAME).orElseThrow();
    }

    private Span span(EObject element) {
        return document.snippet(element).span();
    }
}
