package org.small.lang.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.language.Case;
import org.small.lang.language.Judgment;
import org.small.lang.language.Language;
import org.small.lang.language.Notation;
import org.small.lang.language.Rule;
import org.small.lang.language.Vocabulary;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.syntax.Grammar;
import org.small.lang.syntax.Token;
import org.small.lang.term.Form;
import org.small.lang.term.Layout;
import org.small.lang.term.Operation;
import org.small.lang.term.Sort;
import org.small.lang.term.Term;
import org.small.lang.term.Terms;

/** Builds a language from its definition. Each stage needs the one before it to be free of mistakes. */
final class LanguageCompiler {
    private final Definition definition;
    private final List<Diagnostic> problems;
    private final Map<Form, Declarations.OfFunction> functions = new LinkedHashMap<>();
    private final Set<Form> relations = new HashSet<>();

    LanguageCompiler(Definition definition, List<Diagnostic> problems) {
        this.definition = definition;
        this.problems = problems;
    }

    Optional<LoadedLanguage> compile() {
        SortCompiler sorts = new SortCompiler(definition, problems);
        Vocabulary vocabulary = problems.isEmpty() ? vocabulary(sorts) : null;
        if (!problems.isEmpty()) {
            return Optional.empty();
        }
        Grammar plain = new Grammar(vocabulary);
        List<Notation> notations = definition.notations.stream()
                .flatMap(declared -> notation(declared, sorts.layouts(), plain).stream())
                .toList();
        if (!problems.isEmpty()) {
            return Optional.empty();
        }
        Grammar grammar = notations.isEmpty() ? plain : new Grammar(vocabulary.with(notations));
        RuleCompiler compiler = new RuleCompiler(grammar, relations, problems);
        Map<Form, List<Case>> cases = new LinkedHashMap<>();
        functions.forEach((form, declared) -> cases.put(
                form,
                declared.cases().stream()
                        .flatMap(text -> compiler.equation(form, text).stream())
                        .toList()));
        List<Rule> rules = definition.rules.values().stream()
                .flatMap(declared -> compiler.rule(declared).stream())
                .toList();
        Language language = new Language(definition.name, definition.summary, grammar.vocabulary(), rules, cases);
        return problems.isEmpty()
                ? Optional.of(new LoadedLanguage(language, grammar, Listing.of(definition)))
                : Optional.empty();
    }

    private Vocabulary vocabulary(SortCompiler sorts) {
        List<Judgment> judgments = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Declarations.OfJudgment declared : definition.judgments) {
            Judgment judgment = new JudgmentCompiler(declared, sorts.layouts(), problems).compile();
            judgments.add(judgment);
            if (!seen.add(PrecedenceTable.outline(judgment.form().layout()))) {
                problems.add(declared.form()
                        .diagnostic(
                                Code.DUPLICATE_DECLARATION.with(declared.form().text())));
            } else if (declared.relation()) {
                relations.add(judgment.form());
            }
        }
        for (Declarations.OfFunction declared : definition.functions) {
            Layout layout = sorts.layouts().read(declared.form()).layout();
            if (layout.symbols().isEmpty() || declared.cases().isEmpty()) {
                problems.add(declared.form().diagnostic(Code.BAD_DECLARATION.variant("function")));
            }
            functions.put(
                    Form.of(Operation.CALL, sorts.sort(declared.result().text(), declared.result()), layout), declared);
        }
        Vocabulary ofSorts = sorts.vocabulary();
        List<Form> forms = Stream.concat(ofSorts.forms().stream(), functions.keySet().stream())
                .toList();
        return new Vocabulary(
                ofSorts.signature(), forms, List.copyOf(judgments), List.of(), ofSorts.variables(), ofSorts.integers());
    }

    private Optional<Notation> notation(Declarations.OfNotation declared, Layouts layouts, Grammar grammar) {
        Layouts.Written written = layouts.read(declared.form());
        PatternReader reader = new PatternReader(grammar, problems);
        List<Token> tokens = reader.tokens(declared.meaning());
        Sort goal = tokens.stream().anyMatch(token -> grammar.arrowEnd(tokens, tokens.indexOf(token)) >= 0)
                        && reader.parser(tokens).whole(Sort.ANY).isEmpty()
                ? Sort.JUDGMENT
                : Sort.ANY;
        return reader.read(declared.meaning(), tokens, goal).flatMap(meaning -> {
            Set<Term> used = Terms.variables(meaning.term());
            if (written.layout().symbols().isEmpty()
                    || used.size() != written.variables().size()
                    || !used.containsAll(written.variables())
                    || !written.variables().containsAll(used)) {
                problems.add(declared.form().diagnostic(Code.BAD_DECLARATION.variant("notation")));
                return Optional.empty();
            }
            return Optional.of(new Notation(written.layout(), meaning.sort(), written.variables(), meaning.term()));
        });
    }
}
