package org.small.lang.tutor.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.check.Report;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.tutor.assist.Abbreviations;

/** Turns a checked file into a page: its trees, the notes on what is wrong, and the names that the trees use. */
public final class DerivationPages {
    private final Report report;
    private final Catalogue catalogue;
    private final boolean frames;
    private final List<Page.Block> blocks = new ArrayList<>();
    private final Map<Diagnostic, Integer> numbers = new HashMap<>();

    private DerivationPages(Report report, Catalogue catalogue, boolean frames) {
        this.report = report;
        this.catalogue = catalogue;
        this.frames = frames;
        report.diagnostics().forEach(diagnostic -> numbers.put(diagnostic, numbers.size() + 1));
    }

    /** Takes whether to draw each state as a stack of frames. */
    public static Page of(Report report, Catalogue catalogue, boolean frames) {
        DerivationPages pages = new DerivationPages(report, catalogue, frames);
        report.exercises().forEach(pages::exercise);
        pages.notes();
        String name = report.source().name().replaceFirst("(?s).*[/\\\\]", "");
        return new Page(
                name + ": " + catalogue.text("verdict." + report.verdict().id()), catalogue.language(), pages.blocks);
    }

    /** The trees alone, with each finding's number being its place in the report, from 1. */
    public static List<Page.Block> trees(Report report, Catalogue catalogue) {
        DerivationPages pages = new DerivationPages(report, catalogue, false);
        report.exercises().forEach(pages::withCaption);
        return pages.blocks;
    }

    /** The trees of one derivation, with signs but no numbers for its findings. */
    public static List<Page.Block> trees(Report report, Exercise exercise, Derivation root, Catalogue catalogue) {
        DerivationPages pages = new DerivationPages(report, catalogue, false);
        pages.numbers.clear();
        pages.trees(exercise, List.of(root));
        return pages.blocks;
    }

    private void exercise(Exercise exercise) {
        boolean begun = !exercise.derivations().isEmpty()
                || report.proofs().stream().anyMatch(it -> it.base().equals(exercise));
        exercise.name()
                .filter(it -> begun && exercise.condition().isEmpty())
                .ifPresent(name -> blocks.add(
                        new Page.Heading(catalogue.text("page.exercise", name).strip())));
        withCaption(exercise);
    }

    /** A thesis stands above its first case, or else above the derivations of its exercise. */
    private void withCaption(Exercise exercise) {
        report.proofs().stream()
                .filter(it -> it.branches().get(0).equals(exercise))
                .forEach(proof -> blocks.add(new Page.Paragraph(catalogue.text(
                        proof.proved() ? "page.proved" : "page.unproved",
                        proof.line().text()))));
        exercise.condition().ifPresent(it -> blocks.add(new Page.Paragraph(catalogue.text("page.case", it.text()))));
        trees(exercise, exercise.roots());
    }

    private void trees(Exercise exercise, List<Derivation> roots) {
        Vocabulary vocabulary = exercise.language().language().vocabulary();
        Abbreviations abbreviations = new Abbreviations(vocabulary, List.of());
        List<Node> judgments = new ArrayList<>();
        for (Step step : exercise.steps()) {
            if (!step.facts().isEmpty() || judgments.isEmpty()) {
                step.names().entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .forEach(name -> abbreviations.adopt(name.getKey(), name.getValue()));
            }
            Stream.concat(
                            Stream.of(step.claim()),
                            step.premises().stream()
                                    .filter(Premise.Automatic.class::isInstance)
                                    .map(Premise::claim))
                    .forEach(claim -> claim.node().ifPresent(judgments::add));
        }
        abbreviations.name(judgments, frames);
        Formulas formulas = new Formulas(vocabulary, abbreviations.names());
        blocks.addAll(new Figures(exercise, formulas, numbers).draw(roots));
        for (Term named : formulas.used()) {
            boolean state = named instanceof Table || BuiltIn.isPush(named);
            blocks.add(
                    frames && state
                            ? new Page.Stack(formulas.of(named), frames(named, vocabulary))
                            : new Page.Definition(formulas.definition(named)));
        }
    }

    private static List<Page.Frame> frames(Term state, Vocabulary vocabulary) {
        Formulas formulas = new Formulas(vocabulary, Map.of());
        List<Term> layers = new ArrayList<>();
        Term rest = state;
        for (; BuiltIn.isPush(rest); rest = ((Node) rest).argument(1)) {
            layers.add(((Node) rest).argument(0));
        }
        if (!rest.equals(BuiltIn.EMPTY_STACK)) {
            layers.add(rest);
        }
        return layers.stream()
                .map(layer -> new Page.Frame(
                        layer instanceof Table table && !table.entries().isEmpty()
                                ? table.entries().entrySet().stream()
                                        .map(it -> List.of(formulas.of(it.getKey()), formulas.of(it.getValue())))
                                        .toList()
                                : List.of(List.of(formulas.of(layer)))))
                .toList();
    }

    private void notes() {
        if (!report.diagnostics().isEmpty()) {
            blocks.add(new Page.Heading(catalogue.text("page.findings")));
        }
        for (Diagnostic diagnostic : report.diagnostics()) {
            blocks.add(new Page.Paragraph(catalogue.text(
                            "page.finding",
                            numbers.get(diagnostic),
                            Message.of("severity." + diagnostic.severity().id()),
                            diagnostic.start().line(),
                            diagnostic.message())
                    + catalogue
                            .label(diagnostic)
                            .map(label -> " (" + label + ")")
                            .orElse("")));
        }
    }
}
