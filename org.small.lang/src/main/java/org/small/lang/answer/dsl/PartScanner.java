package org.small.lang.answer.dsl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.syntax.Tokenizer;

/** Cuts one derivation into stretches of text, citations, justifications and subtrees. */
final class PartScanner {
    private static final Pattern RULE = Pattern.compile("\\s*+" + Lines.BRACKETED + "[ \\t\\f]*+[,:]?");
    private static final Pattern BARE_RULE =
            Pattern.compile("\\s*+()(\\?|\\p{L}[\\w-]*+(?:[+*/%=]|\\(\\))?)[ \\t\\f]*+(?:[,:]|(?=[}\\n]))");
    private static final Pattern BY = Pattern.compile(
            "(by)(?:\\s++|(?=[(\"]))(?:\\(((?:[^()\\n]|\\( *\\)){1,60}+)\\)|([\\p{L}\"?][^{};,\\n\\f]{0,60}+))");
    /** A citation without its colon, which only what follows it tells from a phrase in parentheses. */
    private static final Pattern LOOSE_CITATION =
            Pattern.compile("(\\()(\\p{L}++(?:_?\\d[\\d.']*+|_[^\\s(),]*+(?:\\(\\))?"
                    + "|[+*/%=-]|\\p{L}*+(?<=\\p{L}{4})))\\)(?=\\s*+(?:[,}⟨𝓔\\d]|<\\s*+[\\w({]|E\\[\\[))");

    private static final Pattern SEMICOLONS = Pattern.compile("\\s*+;+");
    private static final Pattern NAME = Pattern.compile("\\(\\p{L}\\S+");

    private enum Place {
        TOP,
        JUSTIFICATION,
        TREE
    }

    private final String text;
    private final Lines lines;
    private final Braces braces;
    private final List<Lexeme> lexemes;
    private int at;

    PartScanner(String text, Lines lines, Braces braces, List<Lexeme> lexemes) {
        this.text = text;
        this.lines = lines;
        this.braces = braces;
        this.lexemes = lexemes;
    }

    /** Scans the derivation that starts here, and gives its end. */
    int derivation(int start) {
        at = start;
        new Run(Place.TOP, text.length()).scan();
        return at;
    }

    private static boolean isName(Matcher label) {
        return NAME.matcher(label.group()).matches();
    }

    /** The parts of a derivation, or of one pair of braces in it. */
    private final class Run {
        private final Place place;
        private final int limit;
        private int textStart = at;
        private int brackets;
        private int blocks;
        private boolean justified;
        private boolean awaitsResult;
        private boolean finished;

        Run(Place place, int limit) {
            this.place = place;
            this.limit = limit;
        }

        void scan() {
            while (at < limit && !finished) {
                if (!structure(text.charAt(at))) {
                    count(text.charAt(at++));
                }
            }
            flush();
        }

        private void count(char c) {
            awaitsResult &= Character.isWhitespace(c);
            if (Tokenizer.OPENING.indexOf(c) >= 0) {
                brackets++;
                blocks += c == '{' ? 1 : 0;
            } else if (Tokenizer.CLOSING.indexOf(c) >= 0) {
                brackets = Math.max(0, brackets - 1);
                blocks = Math.max(0, blocks - (c == '}' ? 1 : 0));
            }
        }

        private boolean structure(char c) {
            return switch (c) {
                case '\n' -> place == Place.TOP && endOfDerivation();
                case '{' -> braces.opensJustification(at, brackets > 0) && justification();
                case '}' -> blocks == 0 && brackets == 0 && strayBrace();
                case '(' ->
                    brackets == 0 && (place == Place.TOP ? braces.lacksBrace(at) && justification() : citation());
                case 'b' -> at > 0 && text.startsWith("by", at) && startsWord() && subtree();
                default -> false;
            };
        }

        /** A number may touch the word after it, as in `evalto 1by`. */
        private boolean startsWord() {
            int before = at - 1;
            while (before > 0 && Character.isDigit(text.charAt(before))) {
                before--;
            }
            return !Character.isLetter(text.charAt(before)) && text.charAt(before) != '_';
        }

        private boolean endOfDerivation() {
            int next = lines.skipSpace(at);
            boolean blank = lines.blankFollows(at);
            if (next == text.length() || lines.startsSection(next) || startsLabelled(next, blank)) {
                finished = true;
            } else if (lines.startsEntry(next)) {
                finished = (blank && !lines.endsOpen(at))
                        || justified
                        || lines.at(Lines.ASSUME, next).isPresent();
            } else if (blank) {
                boolean unfinished = awaitsResult
                        || lines.continuesStep(next)
                        || (text.charAt(next) == '{' && braces.opensJustification(next, false))
                        || (!justified && !text.startsWith("⟨", next) && (brackets > 0 || lines.leadsToSubtree(next)));
                finished = !unfinished || (awaitsResult && startsDerivation(next));
            }
            return finished;
        }

        /** In the middle of a judgment, a line such as `(f 3) : int by …` has no label. */
        private boolean startsLabelled(int next, boolean afterBlank) {
            return lines.label(next)
                    .filter(label -> afterBlank
                            || justified
                            || !(lines.endsOpen(at)
                                    || label.group(2).strip().contains(" ")
                                    || label.group().endsWith(" :")))
                    .isPresent();
        }

        /** Whether the paragraph that starts here is a step of its own, and not the result that is awaited. */
        private boolean startsDerivation(int from) {
            for (int i = from; i < text.length() && !(text.charAt(i) == '\n' && lines.blankFollows(i)); i++) {
                if (text.charAt(i) == '{' && braces.opensJustification(i, false)) {
                    return true;
                }
            }
            return false;
        }

        private boolean justification() {
            boolean afterArrow = braces.precedesResult(at);
            int opening = open("{");
            // A claim to be stuck needs no rule, so there (d1) is a citation.
            lines.at(RULE, at)
                    .or(() -> lines.at(BARE_RULE, at))
                    .filter(rule ->
                            !braces.followsStuckArrow(opening) || !rule.group(2).matches("d\\d+"))
                    .ifPresent(rule -> {
                        lexemes.add(new Lexeme(Lexeme.ID, rule.start(2), rule.end(2)));
                        at = rule.end();
                    });
            finished = !body(Place.JUSTIFICATION, opening) && place == Place.TOP;
            justified = true;
            awaitsResult = afterArrow;
            brackets = 0;
            blocks = 0;
            return resume();
        }

        private boolean subtree() {
            Optional<Matcher> by = lines.at(BY, at).filter(it -> it.end() <= limit);
            if (by.isEmpty()) {
                return false;
            }
            flush();
            int name = by.get().group(2) == null ? 3 : 2;
            lexemes.add(new Lexeme(Lexeme.keyword("by"), at, by.get().end(1)));
            lexemes.add(Lexeme.trimmed(
                            Lexeme.ID, text, by.get().start(name), by.get().end(name))
                    .orElse(new Lexeme(Lexeme.ID, by.get().start(name), by.get().end(name))));
            at = by.get().end();
            if (text.startsWith("{", lines.skipSpace(at)) && lines.skipSpace(at) < limit) {
                at = lines.skipSpace(at);
                resume();
                body(Place.TREE, open("open"));
            }
            if (place == Place.TOP) {
                finished = true;
                at = lines.at(SEMICOLONS, at).map(Matcher::end).orElse(at);
            }
            brackets = 0;
            blocks = 0;
            return resume();
        }

        private int open(String keyword) {
            flush();
            int start = at;
            at += keyword.equals("{") && text.charAt(at) != '{' ? 0 : 1;
            lexemes.add(new Lexeme(Lexeme.keyword(keyword), start, at));
            return start;
        }

        /** Scans up to the closing brace. Without one it scans the paragraph, and gives false. */
        private boolean body(Place inner, int opening) {
            int closing = braces.partner(opening);
            boolean closed = closing >= at && closing < limit;
            new Run(inner, closed ? closing : paragraphEnd()).scan();
            lexemes.add(closed ? new Lexeme(Lexeme.keyword("}"), at, ++at) : new Lexeme(Lexeme.END, 0, 0));
            return closed;
        }

        private int paragraphEnd() {
            int end = lines.end(at);
            while (end < limit && !lines.blankFollows(end) && !lines.startsSection(lines.skipSpace(end))) {
                end = lines.end(end + 1);
            }
            return Math.min(end, limit);
        }

        private boolean strayBrace() {
            open("stray");
            return resume();
        }

        private boolean citation() {
            int before = lines.before(at);
            boolean startsItem = before < textStart
                    || ",;".indexOf(text.charAt(before)) >= 0
                    || text.substring(before + 1, at).contains("\n");
            Optional<Matcher> citation = place == Place.JUSTIFICATION
                    ? lines.at(Lines.LABEL, at)
                            .filter(it -> startsItem || isName(it))
                            .or(() -> lines.at(LOOSE_CITATION, at).filter(it -> startsItem))
                    : lines.at(Lines.LABEL, at).filter(it -> startsItem && isName(it));
            if (citation.isEmpty() || citation.get().end() > limit) {
                return false;
            }
            open("cite");
            lexemes.add(new Lexeme(
                    Lexeme.ID, citation.get().start(2), citation.get().end(2)));
            at = citation.get().end();
            return resume();
        }

        private void flush() {
            Lexeme.trimmed(Lexeme.STRETCH, text, textStart, at).ifPresent(lexemes::add);
            textStart = at;
        }

        private boolean resume() {
            textStart = at;
            return true;
        }
    }
}
