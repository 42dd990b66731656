package org.small.lang.rules.load;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.small.lang.model.language.Prose;
import org.small.lang.model.term.Precedence;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.message.Nearest;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;
import org.small.lang.rules.dsl.outline.Allowance;
import org.small.lang.rules.dsl.outline.Declaration;
import org.small.lang.rules.dsl.outline.FunctionDeclaration;
import org.small.lang.rules.dsl.outline.Header;
import org.small.lang.rules.dsl.outline.Import;
import org.small.lang.rules.dsl.outline.JudgmentDeclaration;
import org.small.lang.rules.dsl.outline.NotationDeclaration;
import org.small.lang.rules.dsl.outline.OutlinePackage;
import org.small.lang.rules.dsl.outline.PrecedenceSection;
import org.small.lang.rules.dsl.outline.Removal;
import org.small.lang.rules.dsl.outline.RuleDeclaration;
import org.small.lang.rules.dsl.outline.RuleFile;
import org.small.lang.rules.dsl.outline.RuleName;
import org.small.lang.rules.dsl.outline.Sentence;
import org.small.lang.rules.dsl.outline.SortSection;
import org.small.lang.rules.dsl.outline.Unreadable;

/** Copies the Xtext outline of one rule file into {@link Declarations}. */
final class OutlineReader {
    private static final List<String> KEYWORDS = List.of(
            "language",
            "import",
            "remove",
            "allow",
            "syntax",
            "domains",
            "precedence",
            "judgment",
            "notation",
            "function");

    private final Document document;
    private final List<Diagnostic> problems;
    private final Declarations read = new Declarations();

    private OutlineReader(Document document, List<Diagnostic> problems) {
        this.document = document;
        this.problems = problems;
    }

    static Declarations read(Document document, RuleFile file, List<Diagnostic> problems) {
        OutlineReader reader = new OutlineReader(document, problems);
        int known = problems.size();
        problems.addAll(document.unclosedComments());
        file.getDeclarations().forEach(reader::declaration);
        if (reader.read.name.isEmpty() && problems.size() == known) {
            problems.add(document.diagnostic(document.source().line(1), Code.BAD_DECLARATION.variant("nameless")));
        }
        return reader.read;
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof Header header) {
            header(header);
        } else if (declaration instanceof Import imported) {
            read.imports.add(document.snippet(imported, OutlinePackage.Literals.IMPORT__NAME)
                    .orElseThrow());
        } else if (declaration instanceof Removal removal) {
            read.removals.addAll(names(removal.getRules()));
        } else if (declaration instanceof Allowance allowed) {
            read.allowances.add(new Declarations.OfAllowance(
                    allowed.getKind(),
                    allowed.getSorts().isEmpty() ? names(allowed.getRules()) : snippets(allowed.getSorts())));
        } else if (declaration instanceof SortSection section) {
            section.getSorts()
                    .forEach(sort -> read.sorts.add(new Declarations.OfSort(
                            document.snippet(sort.getSort()),
                            section.isSyntax(),
                            snippets(sort.getVariables()),
                            snippets(sort.getAlternatives()),
                            optional(sort.getDefinition()))));
        } else if (declaration instanceof PrecedenceSection section) {
            section.getLevels()
                    .forEach(level -> read.levels.add(new Declarations.OfLevel(
                            Precedence.Associativity.valueOf(
                                    level.getAssociativity().toUpperCase(Locale.ROOT)),
                            snippets(level.getOperators()))));
        } else if (declaration instanceof JudgmentDeclaration judgment) {
            read.judgments.add(new Declarations.OfJudgment(
                    document.snippet(judgment.getForm()),
                    snippets(judgment.getOutputs()),
                    optional(judgment.getShorthand()),
                    optional(judgment.getProgress()),
                    judgment.isKnown(),
                    judgment.isDeterministic(),
                    judgment.isRelation()));
        } else if (declaration instanceof NotationDeclaration notation) {
            read.notations.add(new Declarations.OfNotation(
                    document.snippet(notation.getForm()), document.snippet(notation.getMeaning())));
        } else if (declaration instanceof FunctionDeclaration function) {
            read.functions.add(new Declarations.OfFunction(
                    document.snippet(function.getForm()),
                    document.snippet(function.getResult()),
                    snippets(function.getCases())));
        } else if (declaration instanceof RuleDeclaration rule) {
            read.rules.add(new Declarations.OfRule(
                    names(rule.getNames()).get(0),
                    names(rule.getNames()),
                    optional(rule.getPremises()),
                    document.snippet(rule.getConclusion()),
                    prose(rule.getHint())));
        } else {
            unreadable((Unreadable) declaration);
        }
    }

    private void header(Header header) {
        Snippet name =
                document.snippet(header, OutlinePackage.Literals.HEADER__NAME).orElseThrow();
        if (read.name.isPresent()) {
            problems.add(name.diagnostic(Code.DUPLICATE_DECLARATION.with("language")));
        }
        read.name = Optional.of(name);
        read.summary = prose(header.getSummary());
    }

    private void unreadable(Unreadable unreadable) {
        Snippet lines = document.snippet(unreadable, OutlinePackage.Literals.UNREADABLE__TEXT)
                .orElseThrow();
        String block = document.snippet(unreadable).text();
        String firstWord = block.replaceFirst(" .*", "").replace("judgement", "judgment");
        String variant = KEYWORDS.contains(firstWord) ? firstWord : block.matches(".*[-─━═]{3}.*") ? "rule" : "unknown";
        Diagnostic problem = lines.diagnostic(Code.BAD_DECLARATION.variant(variant));
        problems.add(Nearest.closeTo(firstWord, KEYWORDS)
                .filter(keyword -> variant.equals("unknown"))
                .map(keyword -> problem.withHelp(Message.of("help.did-you-mean", keyword)))
                .orElse(problem));
    }

    private Prose prose(List<Sentence> sentences) {
        Map<String, String> texts = new LinkedHashMap<>();
        sentences.forEach(it -> texts.put(
                Objects.toString(it.getLocale(), ""),
                document.snippet(it.getText()).verbatim()));
        return new Prose(Collections.unmodifiableMap(texts));
    }

    private List<Snippet> names(List<RuleName> names) {
        return names.stream()
                .map(name -> document.snippet(name, OutlinePackage.Literals.RULE_NAME__NAME)
                        .orElseThrow())
                .toList();
    }

    private List<Snippet> snippets(List<? extends EObject> elements) {
        return elements.stream().map(document::snippet).toList();
    }

    private Optional<Snippet> optional(EObject element) {
        return Optional.ofNullable(element).map(document::snippet);
    }
}
