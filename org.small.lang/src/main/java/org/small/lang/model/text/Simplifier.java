package org.small.lang.model.text;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a {@link PlainText} in one pass. */
final class Simplifier {
    /** Stands for a comment, so that a line that holds only a comment is not a blank line. */
    static final char COMMENT = '\f';

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|[^A-Za-z\\r\\n/])");
    private static final Pattern LETTER_ARGUMENT = Pattern.compile("\\s*\\{\\s*([A-Z])\\s*}|\\s+([A-Z])");
    private static final Pattern ENVIRONMENT = Pattern.compile("\\{[a-z*]+}(\\{[lcr|]+})?");
    private static final Pattern OPENING = Pattern.compile("[ ]*\\{");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\r\\n]*+\"");
    private static final Pattern RAISED_PRIME = Pattern.compile("\\^\\{?(\\\\prime|')");
    private static final Pattern MATH_MODE = Pattern.compile("\\\\[A-Za-z]{2}");
    private static final Pattern DEF_BEFORE = Pattern.compile("\\bdef\\s*\\z");
    private static final int LONGEST_DEF = 40;
    private static final int LONGEST_SUFFIX = 40;
    private static final Set<String> FONTS = Set.of(
            "underline",
            "text",
            "textrm",
            "texttt",
            "textbf",
            "textit",
            "textsf",
            "mathrm",
            "mathtt",
            "mathbf",
            "mathit",
            "mathsf",
            "mbox",
            "operatorname",
            "boldsymbol",
            "mathbin",
            "mathrel",
            "emph");
    private static final Set<String> SPACES = Set.of("quad", "qquad", ",", ";", ":", " ", "[", "]", "(", ")");
    private static final Set<String> SILENT =
            Set.of("!", "left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle");

    private final String original;
    private final boolean latex;
    private final boolean aligned;
    private final StringBuilder plain = new StringBuilder();
    private final List<Span> unclosed = new ArrayList<>();
    /** For each open brace, whether it belongs to LaTeX and so prints nothing. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private final Macros macros = new Macros();

    private int[] starts;
    private int[] ends;
    private int at;
    private int quoteEnd;
    private int semicolon;
    private boolean negating;

    Simplifier(String original) {
        this.original = original;
        this.latex = MATH_MODE.matcher(original).find();
        this.aligned = original.contains("\\begin{");
        this.starts = new int[original.length() + 1];
        this.ends = new int[original.length() + 1];
    }

    PlainText run() {
        while (at < original.length()) {
            int c = original.codePointAt(at);
            if (isOrdinary(c) && !negating && plain.length() < starts.length) {
                starts[plain.length()] = at;
                ends[plain.length()] = ++at;
                plain.append((char) c);
            } else if (!(c == '\\' && command()) && !(c == '$' && macro()) && !((c == '/' || c == '(') && comment())) {
                character(c);
            }
        }
        return new PlainText(plain.toString(), starts, ends, original.length(), unclosed);
    }

    /** Most of any text stands for itself, and takes the short way. */
    private static boolean isOrdinary(int c) {
        return switch (c) {
            case '\\', '/', '(', '{', '}', '_', '^', '"', '$', '&' -> false;
            case '\n', '⟨', '⟩', '⟦', '⟧', '→', '↦', 'σ', 'φ', 'ω', 'Ω' -> true;
            default -> c >= ' ' && c <= '~';
        };
    }

    private boolean macro() {
        Optional<MatchResult> name = ahead(Macros.NAME, at);
        boolean defines = DEF_BEFORE
                .matcher(plain)
                .region(Math.max(0, plain.length() - LONGEST_DEF), plain.length())
                .find();
        Optional<String> written = name.flatMap(it ->
                defines ? Optional.of(macros.define(it.group(), at, nextSemicolon())) : macros.use(it.group(), at));
        written.ifPresent(it -> emit(it, name.get().end()));
        return written.isPresent();
    }

    /** Or -1. It is remembered, so that many a `def` without one does not take quadratic time. */
    private int nextSemicolon() {
        if (semicolon >= 0 && semicolon <= at) {
            semicolon = original.indexOf(';', at);
        }
        return semicolon;
    }

    private boolean comment() {
        // After one comment without an end, looking for more ends would take quadratic time.
        if (at < quoteEnd || (!unclosed.isEmpty() && !original.startsWith("//", at))) {
            return false;
        }
        int end = Comments.end(original, at);
        if (end == at) {
            return false;
        }
        if (end == Comments.UNCLOSED) {
            unclosed.add(new Span(at, at + 2));
            end = at + 2;
        }
        boolean spansLines = original.substring(at, end).chars().anyMatch(Source::endsLine);
        emit(spansLines ? COMMENT + "\n" + COMMENT : String.valueOf(COMMENT), end);
        return true;
    }

    private void character(int c) {
        int next = at + Character.charCount(c);
        if (Source.endsLine(c)) {
            emit("\n", original.startsWith("\r\n", at) ? next + 1 : next);
        } else if (c == '\t' || c == '\f') {
            emit("\t", next);
        } else if (c > '~' || c < ' ') {
            foreign(c, next);
        } else if (c == '{' || c == '}') {
            brace(c, next);
        } else if (c == '_' && original.startsWith("{", next)) {
            braces.push(true);
            emit("_", next + 1);
        } else if (c == '^' && ahead(RAISED_PRIME, at).isPresent()) {
            at = next;
            openGroup();
        } else {
            if (c == '"' && at >= quoteEnd) {
                quoteEnd = ahead(QUOTED, at).map(MatchResult::end).orElse(at);
            }
            emit(isLayout(c, next) ? " " : Character.toString(c), next);
        }
    }

    private boolean isLayout(int c, int next) {
        boolean loneAmpersand = c == '&' && !original.startsWith("&", next) && !original.startsWith("&", at - 1);
        return (c == '$' && latex) || (loneAmpersand && aligned);
    }

    private void brace(int c, int next) {
        if (c == '{') {
            braces.push(false);
        }
        boolean silent = c == '}' && !braces.isEmpty() && braces.pop();
        emit(silent ? "" : Character.toString(c), next);
    }

    private void foreign(int c, int next) {
        if (Character.getType(c) != Character.NON_SPACING_MARK) {
            emit(inContext(c), next);
            return;
        }
        int last = plain.length() - 1;
        if (last >= 0) {
            String composed = compose(plain.charAt(last) + Character.toString(c));
            plain.setCharAt(last, composed.charAt(0));
            ends[last] = next;
        }
        at = next;
    }

    /** σ₀ is σ0, but 2² is not 22; and Word turns the two primes of σ'' into a closing quote. */
    private String inContext(int c) {
        int stem = plain.length() - 1;
        int earliest = Math.max(0, stem - LONGEST_SUFFIX);
        while (stem >= earliest && (Character.isDigit(plain.charAt(stem)) || "'_".indexOf(plain.charAt(stem)) >= 0)) {
            stem--;
        }
        boolean onName = stem >= 0 && (Character.isLetter(plain.charAt(stem)) || plain.charAt(stem) == '→');
        if (Character.getType(c) == Character.OTHER_NUMBER && !(onName && c >= '₀' && c <= '₉')) {
            return Character.toString(c);
        }
        return c == '”' && onName && Spellings.isGreek(plain.charAt(stem)) ? "''" : PastedCharacters.plain(c);
    }

    private static String compose(String characters) {
        return Normalizer.normalize(characters, Normalizer.Form.NFC);
    }

    private boolean command() {
        Optional<MatchResult> found = ahead(COMMAND, at);
        if (found.isEmpty() || original.startsWith("/\\ ", at - 1)) {
            return false;
        }
        String name = found.get().group(1);
        int end = found.get().end();
        Optional<String> symbol = Spellings.ofCommand(name);
        if (symbol.isPresent()) {
            boolean word = symbol.get().chars().allMatch(c -> c >= 'a' && c <= 'z');
            emit(word ? " " + symbol.get() + " " : symbol.get(), end);
        } else if (FONTS.contains(name)) {
            at = end;
            openGroup();
        } else if (SPACES.contains(name) || SILENT.contains(name)) {
            emit(name.endsWith("quad") ? "\t" : SPACES.contains(name) ? " " : "", end);
        } else if ("{}%&_#$".contains(name)) {
            emit(name, end);
        } else {
            return special(name, end);
        }
        return true;
    }

    private boolean special(String name, int end) {
        switch (name) {
            case "\\" -> emit(restOfLineIsBlank(end) ? "" : "\n", end);
            case "xrightarrow" -> {
                emit("→", end);
                openGroup();
            }
            case "not" -> {
                at = end;
                negating = true;
            }
            case "begin", "end" ->
                emit(" ", ahead(ENVIRONMENT, end).map(MatchResult::end).orElse(end));
            case "mathcal", "mathscr", "mathbb" -> {
                Optional<MatchResult> argument = ahead(LETTER_ARGUMENT, end);
                argument.ifPresent(letter -> emit(styled(name, letter), letter.end()));
                return argument.isPresent();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String styled(String font, MatchResult argument) {
        String letter = argument.group(argument.group(1) == null ? 2 : 1);
        return font.equals("mathbb")
                ? Spellings.ofCommand("mathbb{" + letter + "}").orElse(letter)
                : Character.toString(Spellings.script(letter.charAt(0)));
    }

    private boolean restOfLineIsBlank(int from) {
        int i = from;
        while (i < original.length() && original.charAt(i) == ' ') {
            i++;
        }
        return i == original.length() || Source.endsLine(original.charAt(i));
    }

    private void openGroup() {
        ahead(OPENING, at).ifPresent(opening -> {
            braces.push(true);
            at = opening.end();
        });
    }

    private Optional<MatchResult> ahead(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(original).region(from, original.length());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    /** Writes what the original says from the current offset up to {@code end}. */
    private void emit(String replacement, int end) {
        String characters = replacement;
        if (negating && !replacement.isBlank()) {
            characters = compose(replacement + "\u0338");
            negating = false;
        }
        int length = plain.length() + characters.length();
        if (length > starts.length) {
            starts = Arrays.copyOf(starts, length * 2);
            ends = Arrays.copyOf(ends, length * 2);
        }
        Arrays.fill(starts, plain.length(), length, at);
        Arrays.fill(ends, plain.length(), length, end);
        plain.append(characters);
        at = end;
    }
}
