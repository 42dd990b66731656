package org.small.lang.ide;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.small.lang.check.Checker;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Snippet;

/** Hands each question to its service, one at a time, on a stack that holds any input. */
final class Services implements Analysis {

    private final Path path;
    private final Source source;
    private final Tools tools;
    private final Optional<CheckedFile> checked;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    Services(Path path, Source source, Tools tools) {
        this.path = path;
        this.source = source;
        this.tools = tools;
        this.checked = check();
    }

    private Optional<CheckedFile> check() {
        try {
            tools.languages().limits().check(Limit.FILE_BYTES, source.text().getBytes(StandardCharsets.UTF_8).length);
            return DeepStack.call(() -> {
                CheckedFile file = FileKind.of(path).check(path, source, tools);
                diagnostics.addAll(file.diagnostics());
                return Optional.of(file);
            });
        } catch (RuntimeException | OutOfMemoryError failure) {
            diagnostics.add(Diagnostic.of(source, new Span(0, 0), Checker.reason(failure)));
            return Optional.empty();
        }
    }

    private <T> T ask(Function<CheckedFile, T> service, T otherwise) {
        try {
            return DeepStack.call(() -> {
                synchronized (this) {
                    return checked.map(service).orElse(otherwise);
                }
            });
        } catch (LimitExceeded | OutOfMemoryError tooLarge) {
            return otherwise;
        } catch (RuntimeException failure) {
            tools.log().accept(failure);
            return otherwise;
        }
    }

    private <T> T askDerivations(Function<CheckedDerivations, T> service, T otherwise) {
        return ask(
                file -> file instanceof CheckedDerivations derivations ? service.apply(derivations) : otherwise,
                otherwise);
    }

    private int inside(int offset) {
        return Math.max(0, Math.min(offset, source.text().length()));
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public List<Problem> problems() {
        return diagnostics.stream().map(it -> Problem.of(it, tools.catalogue())).toList();
    }

    /** A new rule file can take the place of a bundled language, so no list of names would do. */
    @Override
    public boolean dependsOn(Path file) {
        return FileKind.of(file) == FileKind.RULES && !Workspace.normal(file).equals(path);
    }

    @Override
    public List<Completion> completions(int offset) {
        return ask(file -> new Proposals(file, inside(offset), tools).all(), List.of());
    }

    @Override
    public Optional<Hover> hover(int offset) {
        return ask(file -> new Cards(file, tools.catalogue()).hover(inside(offset)), Optional.empty());
    }

    @Override
    public List<Fix> fixes(Span span) {
        return askDerivations(file -> new QuickFixes(file, tools).at(span), List.of());
    }

    @Override
    public Optional<Link> definition(int offset) {
        return ask(file -> new Links(file, tools).at(inside(offset)), Optional.empty());
    }

    @Override
    public List<Span> references(Link definition) {
        return ask(file -> new References(file, tools, definition).all(), List.of());
    }

    @Override
    public List<Span> occurrences(int offset) {
        return askDerivations(
                file -> LabelUses.at(file, inside(offset)).stream()
                        .map(Snippet::span)
                        .toList(),
                List.of());
    }

    @Override
    public Renaming rename(int offset, String newName) {
        return askDerivations(
                file -> LabelUses.rename(file, inside(offset), newName, tools.catalogue()),
                new Renaming.Refused(tools.catalogue().text("rename.no-label")));
    }

    @Override
    public List<OutlineEntry> outline() {
        return ask(CheckedFile::outline, List.of());
    }

    @Override
    public List<Span> folds() {
        return ask(Folds::of, List.of());
    }

    @Override
    public List<Highlight> highlights() {
        return ask(file -> new Highlighter(file).all(), List.of());
    }

    @Override
    public List<Edit> format() {
        return ask(Formatting::of, List.of());
    }

    @Override
    public List<RuleCard> rules(int offset) {
        return ask(file -> new Cards(file, tools.catalogue()).rules(inside(offset)), List.of());
    }

    @Override
    public Optional<Drawing> drawing(int offset) {
        return askDerivations(file -> Drawings.at(file, inside(offset), tools.catalogue()), Optional.empty());
    }
}
