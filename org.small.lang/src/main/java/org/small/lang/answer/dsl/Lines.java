package org.small.lang.answer.dsl;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.notation.source.MeteredText;

/** Tells what kind of line starts at an offset of a derivation file's plain text. */
final class Lines {
    private static final String GAP = "[ \\t\\f]";
    static final Pattern USE =
            Pattern.compile("(?i)(use)" + GAP + "++(\"[^\"\\n]+\"|[^\\s\"]+?);?" + GAP + "*+(?=\\n|$)");
    static final Pattern EXERCISE = Pattern.compile("(?iu)(?:#+" + GAP + "*+)?(?:(exercise|esercizio|example|esempio)"
            + "(?![\\p{L}_])|(e[sx]\\.|e[sx](?=" + GAP + "*+\\d[\\w.]*+:?" + GAP + "*+(?:\\n|$))))"
            + GAP + "*+(?:n[.°o]" + GAP + "*+)?(\\(?[\\p{L}\\d](?:[.-]?[\\p{L}\\d])*+\\)?(?:" + GAP
            + "*+\\(\\p{Alnum}{1,3}\\))?)?"
            + GAP + "*+[:.)]?");
    static final Pattern LET = Pattern.compile("(?i)(let)" + GAP + "++([\\p{L}_][\\p{L}\\d_']*+)\\s*+(:?=)");
    static final Pattern DEF = Pattern.compile("(def)\\s*+(\\$[\\w']++)\\s*+(=)([^;]*+;)");
    static final Pattern ASSUME = Pattern.compile("(?i)(assume)(?=\\s)(?!\\s*+(?:[=:,]|\\|-))");
    static final Pattern PROVE = Pattern.compile("(?i)(prove)(?=[\\s⟨<(])(?!\\s*+=)"
            + "(?=(?:[^\\n]|\\n(?!\\n)){0,4000}?(?:[≡≢]|=[=/]=)"
            + "|(?=[^\\n]*=)[^\\n]*(?:[\\[σφωΩ↦]|\\|->|sigma|phi))");

    /** Its condition ends at a colon that ends a line, or else at the first. */
    private static final Pattern CASE = Pattern.compile("(?i)(cas[eo])(?=[\\s⟨<(])(?!\\s*+=)\\s*+((?:[^\\n]*," + GAP
            + "*+\\n)*+(?:[^\\n]+?(?=:" + GAP + "*+(?:\\n|$))|[^\\n:]++(?=:\\s))):");

    /** A name in parentheses. It may hold a pair itself, as (exp_()) does. */
    static final String BRACKETED = "(\\()" + GAP + "*+((?:[^()\\n,;]|\\( *\\)){1,60}+)\\)";

    static final Pattern LABEL = Pattern.compile(BRACKETED + GAP + "*+:(?![:=])");

    private static final Pattern VARIABLE_OF_ENVIRONMENT = Pattern.compile("[a-z]++(?:(?: :|,)[^\\n]*| *+)\\|-");
    private static final Pattern BARE_LABEL = Pattern.compile("(\\()(d_?\\d[\\w.']*+)\\)" + GAP + "*+(?=\\n)");
    private static final Pattern ARROW_FIRST = Pattern.compile("[→↛⇓⇒⇝↠]|-+>|-/|=|by\\s");
    private static final Pattern OPEN_ENDED = Pattern.compile("(?:[,=+*/.&|→≡≢-]|(?<!/)->|\\b(?:in|else|then|do))\\z");
    private static final int LONGEST_OPEN_END = 5;
    private static final Pattern BY_AHEAD = Pattern.compile("(?:[^{}]|\\{[^{}_]*+_[^{}]*+}){0,2000}?[\\s\\d)\\]]by\\s");
    /** Unlike "by Ada", "by E-Int" and "by exp_n" name rules. */
    private static final Pattern AXIOM =
            Pattern.compile("[^\\n]*\\sby\\s++(?:[A-Z][Rr]?-|\\p{L}++_)\\S++" + GAP + "*+\\n");

    private static final Pattern PHRASE_GOES_ON =
            Pattern.compile("(?:(?<!/)->|\\|-|\\b(?:in|then|else))[ \\t\\f]*+\\n[ \\t\\f]*+\\z");
    private static final Pattern BY_LINE = Pattern.compile("by\\s[^\\n]*\\{");
    private static final int LONGEST_INDENT = 200;
    private static final Pattern NOTATION = Pattern.compile("[{}⟨⟦→↛⇓⇒⇝↠⊢↦]|->|\\|-|\\[\\[");

    private final String text;
    private final MeteredText metered;
    private final Supplier<Integer> firstProof = Suppliers.memoize(this::findProof);

    Lines(String text) {
        this.text = text;
        this.metered = new MeteredText(text);
    }

    /** For whatever may look far from where it starts. */
    MeteredText metered() {
        return metered;
    }

    Optional<Matcher> at(Pattern pattern, int offset) {
        Matcher matcher = pattern.matcher(metered).region(offset, text.length());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    int skipSpace(int offset) {
        int at = offset;
        while (at < text.length() && Character.isWhitespace(metered.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The last character before the offset that is not white space, or -1. */
    int before(int offset) {
        int at = offset - 1;
        while (at >= 0 && Character.isWhitespace(metered.charAt(at))) {
            at--;
        }
        return at;
    }

    int end(int offset) {
        int end = metered.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Whether the line after this line feed is empty. A line with a comment is not. */
    boolean blankFollows(int lineFeed) {
        int at = lineFeed + 1;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at >= text.length() || text.charAt(at) == '\n';
    }

    /** `exercise = 3;` is an assignment, and `example : int |- …` a judgment. */
    Optional<Matcher> exercise(int offset) {
        return at(EXERCISE, offset)
                .filter(header -> !text.startsWith("=", header.end())
                        && at(VARIABLE_OF_ENVIRONMENT, offset).isEmpty());
    }

    /** Whether a line starts here that no derivation runs across. */
    boolean startsSection(int offset) {
        return offset < text.length()
                && "uUeEpPcC#".indexOf(text.charAt(offset)) >= 0
                && (at(USE, offset).isPresent()
                        || exercise(offset).isPresent()
                        || at(PROVE, offset).isPresent()
                        || caseLine(offset).isPresent())
                && !continuesPhrase(offset);
    }

    /** Right below `fun y ->`, the line `use x` applies a function. */
    private boolean continuesPhrase(int offset) {
        int start = Math.max(Math.max(0, offset - LONGEST_INDENT), before(offset) - LONGEST_OPEN_END);
        return start < offset
                && PHRASE_GOES_ON.matcher(metered).region(start, offset).find();
    }

    /** Only below a `prove` line, since a language may have a `case` of its own. */
    Optional<Matcher> caseLine(int offset) {
        return at(CASE, offset).filter(it -> firstProof.get() < offset);
    }

    private int findProof() {
        int at = skipSpace(0);
        while (at < text.length() && at(PROVE, at).isEmpty()) {
            at = skipSpace(end(at));
        }
        return at;
    }

    Optional<Matcher> label(int offset) {
        return text.startsWith("(", offset) ? at(LABEL, offset).or(() -> at(BARE_LABEL, offset)) : Optional.empty();
    }

    boolean startsEntry(int offset) {
        if (offset < text.length() && "uUeEpPcC#(lLdaA".indexOf(text.charAt(offset)) < 0) {
            return false;
        }
        return offset >= text.length()
                || startsSection(offset)
                || label(offset).isPresent()
                || at(LET, offset).isPresent()
                || at(DEF, offset).isPresent()
                || (at(ASSUME, offset).isPresent() && !continuesPhrase(offset));
    }

    /** Whether the text here can only be the rest of a step. */
    boolean continuesStep(int offset) {
        return at(ARROW_FIRST, offset).isPresent();
    }

    /** Whether the text before the offset ends in an operator, and so has to go on. */
    boolean endsOpen(int offset) {
        int end = before(offset) + 1;
        return OPEN_ENDED
                .matcher(metered)
                .region(Math.max(0, end - LONGEST_OPEN_END), end)
                .find();
    }

    /** Whether the next thing to justify a judgment is a `by`. */
    boolean leadsToSubtree(int offset) {
        return at(BY_AHEAD, offset).isPresent();
    }

    boolean hasNotation(int from, int to) {
        return NOTATION.matcher(metered).region(from, to).find();
    }

    /** Where the plain lines above the first `use` or `exercise` end; 0 if the file has no such line. */
    int headingEnd() {
        int headingEnd = -1;
        for (int at = skipSpace(0); at < text.length(); at = skipSpace(end(at))) {
            if (startsSection(at)) {
                return headingEnd < 0 ? at : headingEnd;
            }
            int next = skipSpace(end(at));
            boolean stepFollows = (continuesStep(next) && !text.startsWith("by", next) && !text.startsWith("==", next))
                    || at(BY_LINE, next).isPresent()
                    || at(AXIOM, at).isPresent();
            if (headingEnd < 0 && (hasNotation(at, end(at)) || stepFollows || startsEntry(at))) {
                headingEnd = at;
            }
        }
        return 0;
    }
}
