package org.small.lang.answer.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.small.lang.answer.layout.words.Cue;
import org.small.lang.answer.written.Block;
import org.small.lang.model.term.Sort;
import org.small.lang.model.text.Decorations;
import org.small.lang.model.text.Spellings;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.Names;
import org.small.lang.notation.syntax.Tokenizer;

/** Which words of a file are names and which are a program's identifiers, before any definition has been read. */
final class LikelyNames implements Names {
    private static final String NAME = "(?<![\\p{L}\\d_'])(" + Decorations.NAME + ")";
    private static final Pattern BOUND =
            Pattern.compile(NAME + "\\h*+(?:↦|\\|->)|/\\h*+(" + Decorations.NAME + ")\\h*+]");
    private static final Pattern ARBITRARY = Pattern.compile(NAME + "\\h*+∈");
    private static final Pattern DEFINED = Pattern.compile("(?m)(?<!\\p{L})" + Cue.LET.pattern() + "\\h++" + NAME
            + "\\h*+(?::?=|[≜≔])|^\\h*+" + NAME + "\\h*+(?::=|[≜≔]|=(?![^\\n]*;))");

    private static final Pattern LET_OR_LINE = Pattern.compile("(?im)^\\h*+(?:let\\h++" + NAME + "|(?=[e#]))");

    private final Lines lines;
    private final Grammar grammar;
    private Map<Integer, Set<String>> letsBySection;
    private final NavigableSet<Integer> headings = new TreeSet<>(Set.of(-1));
    private Set<String> bound;
    private Set<String> arbitrary;
    private Set<String> defined;

    LikelyNames(Lines lines) {
        this.lines = lines;
        this.grammar = lines.symbols().grammar();
    }

    private Set<String> all(Pattern pattern) {
        return lines.matcher(pattern, 0, lines.length())
                .results()
                .map(LikelyNames::name)
                .collect(Collectors.toSet());
    }

    private static String name(MatchResult match) {
        return Tokenizer.key(match.group(1) != null ? match.group(1) : match.group(2));
    }

    @Override
    public List<Meaning> meanings(String key) {
        if (grammar.isKeyword(key)
                || (key.length() > 1 && Cue.isKnown(key) && sortOf(key).isEmpty())) {
            return List.of();
        }
        return looksLikeName(key) || (!isIdentifier(key) && isDeclared(key)) ? List.of(grammar.hole()) : List.of();
    }

    @Override
    public boolean mayBeIdentifier(String key) {
        return true;
    }

    private boolean isDeclared(String key) {
        defined = defined == null ? all(DEFINED) : defined;
        return defined.contains(key) || isArbitrary(key);
    }

    /** Whether the exercise around this offset defines the name with the keyword. */
    boolean hasLet(String key, int offset) {
        if (letsBySection == null) {
            letsBySection = new HashMap<>();
            for (Matcher line = lines.matcher(LET_OR_LINE, 0, lines.length()); line.find(); ) {
                if (line.group(1) != null) {
                    letsBySection
                            .computeIfAbsent(headings.last(), start -> new HashSet<>())
                            .add(Tokenizer.key(line.group(1)));
                } else if (lines.keywordAt(line.end())
                        .filter(it -> it.role() == Block.Role.EXERCISE)
                        .isPresent()) {
                    headings.add(line.end());
                }
            }
        }
        return letsBySection.getOrDefault(headings.floor(offset), Set.of()).contains(key);
    }

    /** Whether the file says that it is a member of some set. */
    boolean isArbitrary(String key) {
        arbitrary = arbitrary == null ? all(ARBITRARY) : arbitrary;
        return arbitrary.contains(key);
    }

    /** It is Greek, one capital, numbered or primed, or the rules use it for something other than an identifier. */
    boolean looksLikeName(String key) {
        char first = Decorations.bare(key).charAt(0);
        boolean decorated = Character.isDigit(key.charAt(key.length() - 1)) || key.matches(".'+");
        boolean capital = key.length() == 1 && Character.isUpperCase(first) && !Cue.isKnown(key);
        return Spellings.isGreek(first) || ((decorated || capital || sortOf(key).isPresent()) && !isIdentifier(key));
    }

    /** The rules use it for an identifier, or some state in the file binds it. */
    boolean isIdentifier(String key) {
        bound = bound == null ? all(BOUND) : bound;
        return sortOf(key).equals(Optional.of(Sort.IDE)) || bound.contains(key);
    }

    private Optional<Sort> sortOf(String key) {
        return grammar.vocabulary().sortOfVariable(key);
    }
}
