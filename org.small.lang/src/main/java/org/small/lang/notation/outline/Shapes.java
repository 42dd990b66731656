package org.small.lang.notation.outline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.small.lang.notation.source.Lexeme;

/**
 * Turns a rule of an Xtext grammar into its shape: a step that moves a {@link Cursor} over one piece of text that the
 * rule accepts. So a scanner asks the grammar which token may come next, and does not spell the syntax out again.
 *
 * <p>The first alternative that fits is taken, and a repetition takes all that it can. The rule must not be recursive.
 */
public final class Shapes {
    static final Pattern EVERY_BREAK = Pattern.compile("\\n");
    static final Pattern NO_BREAK = Pattern.compile("(?!)");

    private static final String STRETCH = "STRETCH";
    private static final String EOL = "EOL";
    private static final String END = "END";
    private static final String WRAP = "WRAP";

    private final Lexicon lexicon;
    private final Map<String, Pattern> compiled = new ConcurrentHashMap<>();

    public Shapes(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /** Reads what the first of the rules that fits accepts, and leaves the cursor where it was if none does. */
    public Predicate<Cursor> ofAny(AbstractRule... rules) {
        return any(Stream.of(rules).map(rule -> rule(rule, Set.of(), false)).toList());
    }

    private static Predicate<Cursor> any(List<Predicate<Cursor>> steps) {
        return cursor -> steps.stream().anyMatch(cursor::attempt);
    }

    /** The keywords that the rule may start with, in the order of the grammar. */
    public static List<String> firstKeywords(AbstractRule rule) {
        return first(rule.getAlternatives(), Set.of()).stream()
                .filter(Keyword.class::isInstance)
                .map(token -> ((Keyword) token).getValue())
                .distinct()
                .toList();
    }

    /**
     * Takes the tokens that may follow, and whether this is inside an item: an element of a list that has several
     * tokens. A mistake is blamed on its whole item, or else on what follows the last word or line end.
     */
    private Predicate<Cursor> rule(AbstractRule rule, Set<AbstractElement> next, boolean inItem) {
        Predicate<Cursor> body = repeated(rule.getAlternatives(), next, inItem);
        if (rule instanceof ParserRule parserRule && parserRule.isDefinesHiddenTokens()) {
            Pattern breaks = breaks(parserRule);
            return cursor -> cursor.withBreaks(breaks, body);
        }
        return body;
    }

    private Pattern breaks(ParserRule rule) {
        List<String> hidden =
                rule.getHiddenTokens().stream().map(AbstractRule::getName).toList();
        if (hidden.contains(EOL)) {
            return NO_BREAK;
        }
        return hidden.contains(WRAP) ? pattern("(" + lexicon.terminal(WRAP) + ")|\\n") : EVERY_BREAK;
    }

    private Predicate<Cursor> repeated(AbstractElement element, Set<AbstractElement> next, boolean inItem) {
        boolean optional = GrammarUtil.isOptionalCardinality(element);
        if (!GrammarUtil.isMultipleCardinality(element)) {
            Predicate<Cursor> step = once(element, next, inItem);
            return optional ? any(List.of(step, cursor -> true)) : step;
        }
        Set<AbstractElement> nextOrAgain = new LinkedHashSet<>(next);
        nextOrAgain.addAll(first(element, next));
        Predicate<Cursor> step = once(element, nextOrAgain, inItem);
        return cursor -> {
            boolean enough = optional;
            while (cursor.attempt(step)) {
                enough = true;
            }
            return enough;
        };
    }

    private Predicate<Cursor> once(AbstractElement element, Set<AbstractElement> next, boolean inItem) {
        if (element instanceof Group group) {
            return sequence(group.getElements(), next, inItem);
        } else if (element instanceof Alternatives choice) {
            return any(choice.getElements().stream()
                    .map(alternative -> repeated(alternative, next, inItem))
                    .toList());
        } else if (element instanceof Keyword keyword) {
            Predicate<Cursor> token = token(Lexeme.keyword(keyword.getValue()), lexicon.keyword(keyword.getValue()));
            return inItem || !Character.isLetter(keyword.getValue().charAt(0)) ? token : token.and(Cursor::startPiece);
        } else if (element instanceof RuleCall call) {
            return call(call, next, inItem);
        }
        return inside(element).map(it -> repeated(it, next, inItem)).orElse(cursor -> true);
    }

    private Predicate<Cursor> sequence(List<AbstractElement> elements, Set<AbstractElement> next, boolean inItem) {
        List<Predicate<Cursor>> steps = new ArrayList<>();
        Set<AbstractElement> after = next;
        for (int i = elements.size() - 1; i >= 0; i--) {
            steps.add(0, repeated(elements.get(i), after, inItem));
            after = first(elements.get(i), after);
        }
        return cursor -> steps.stream().allMatch(step -> step.test(cursor));
    }

    private Predicate<Cursor> call(RuleCall call, Set<AbstractElement> next, boolean inItem) {
        if (call.getRule() instanceof TerminalRule terminal) {
            return terminal(terminal.getName(), next, inItem);
        }
        boolean item = call.eContainer() instanceof Assignment assignment
                && GrammarUtil.isMultipleAssignment(assignment)
                && call.getRule().getAlternatives() instanceof Group;
        Predicate<Cursor> body = rule(call.getRule(), next, inItem || item);
        return item && !inItem ? cursor -> cursor.startPiece() && body.test(cursor) && cursor.startPiece() : body;
    }

    private Predicate<Cursor> terminal(String name, Set<AbstractElement> next, boolean inItem) {
        String type = "RULE_" + name;
        return switch (name) {
            case STRETCH -> {
                Optional<Pattern> stops = stops(next);
                yield cursor -> cursor.stretch(stops);
            }
            case EOL -> cursor -> cursor.endLine(type) && (inItem || cursor.startPiece());
            case END -> cursor -> cursor.endBlock(type);
            default -> token(type, lexicon.terminal(name));
        };
    }

    private Predicate<Cursor> token(String type, String written) {
        Pattern pattern = pattern("\\s*?(" + written + ")");
        return cursor -> cursor.token(type, pattern);
    }

    /** Finds any of the tokens that has a pattern. */
    private Optional<Pattern> stops(Set<AbstractElement> tokens) {
        Set<String> written = new LinkedHashSet<>();
        for (AbstractElement token : tokens) {
            if (token instanceof Keyword keyword) {
                written.add(lexicon.keyword(keyword.getValue()));
            } else if (lexicon.patterns()
                    .containsKey(((RuleCall) token).getRule().getName())) {
                written.add(lexicon.terminal(((RuleCall) token).getRule().getName()));
            }
        }
        return written.isEmpty()
                ? Optional.empty()
                : Optional.of(pattern(written.stream().collect(Collectors.joining(")|(?:", "(?:", ")"))));
    }

    private Pattern pattern(String written) {
        return compiled.computeIfAbsent(written, Lexicon::compile);
    }

    /** The keywords and calls of terminals that may come first, where those given follow the element. */
    private static Set<AbstractElement> first(AbstractElement element, Set<AbstractElement> next) {
        Set<AbstractElement> tokens = new LinkedHashSet<>();
        if (element instanceof Group group) {
            Set<AbstractElement> after = next;
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                after = first(group.getElements().get(i), after);
            }
            tokens.addAll(after);
        } else if (element instanceof Alternatives choice) {
            choice.getElements().forEach(alternative -> tokens.addAll(first(alternative, next)));
        } else if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
            tokens.addAll(first(call.getRule().getAlternatives(), next));
        } else if (element instanceof RuleCall || element instanceof Keyword) {
            tokens.add(element);
        } else {
            tokens.addAll(inside(element).map(it -> first(it, next)).orElse(next));
        }
        if (GrammarUtil.isOptionalCardinality(element)) {
            tokens.addAll(next);
        }
        return tokens;
    }

    /** What an assignment, a cross-reference or an enum's literal reads. An action reads nothing. */
    private static Optional<AbstractElement> inside(AbstractElement element) {
        if (element instanceof Assignment assignment) {
            return Optional.of(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            return Optional.of(reference.getTerminal());
        }
        return element instanceof EnumLiteralDeclaration literal ? Optional.of(literal.getLiteral()) : Optional.empty();
    }
}
