package org.small.lang.rules.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.MeteredText;

/** Cuts the plain text of a rule file into the tokens of Rules.xtext. */
public final class RulesScanner {
    private static final String NAME = "[\\p{L}_][\\p{L}\\d_']*+";
    private static final Pattern FIRST_WORD = Pattern.compile("\\s*([a-z]+)(?:\\s|$)");
    private static final Pattern HEADER = Pattern.compile("(?s)\\s+([^\\s\"]+)(.*)");
    private static final Pattern IMPORT = Pattern.compile("\\s+(\\S+|\"[^\"\\n]+\")\\s*");
    private static final Pattern SORT = Pattern.compile("(?s)\\s*(?:(" + NAME + "(?:\\s*,\\s*" + NAME + ")*+)"
            + "\\s*(∈|\\bin\\b)\\s*)?(" + NAME + ")\\s*(?:(::=|=)(.*))?");
    private static final Pattern ALLOWANCE = Pattern.compile("(?s)\\s+(overlap|ambiguity)\\b(.*)");
    private static final Pattern LEVEL = Pattern.compile("(?s)\\s*(left|right|nonassoc)\\s(.*)");
    private static final Pattern OPTION =
            Pattern.compile("\\s*(output|shorthand|progress|known|deterministic|relation)(?:\\s(.*))?");
    private static final Pattern NOTATION = Pattern.compile("(?s)(.*?)\\s(means)\\s(.*)");
    private static final Pattern FUNCTION = Pattern.compile("(.*)(∈|\\bin\\b)\\s*(" + NAME + ")\\s*");
    private static final Pattern RULE_NAME = Pattern.compile("\\s*(\\()((?:[^()]|\\([^()]*+\\))++)(\\))\\s*,?");
    private static final Pattern SENTENCE =
            Pattern.compile("(?s)\\s*(hint)?\\s*([a-z]{2})?\\s*\"(.*?)\"[ \\t\\f]*(?=\\n|$)\\s*");
    private static final Pattern ALTERNATIVE_BAR = Pattern.compile("(?<![|\"])\\|(?![-|=>\"])");
    private static final Pattern UNFINISHED = Pattern.compile("(?s).*(\\s\\||::=)\\s*");
    private static final Pattern CONTINUATION = Pattern.compile("\\s*(\\||when\\s)");

    /** The lines do not have the shape of their declaration. */
    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;
        private final int from;
        private final int to;

        Malformed(int from, int to) {
            super(null, null, false, false);
            this.from = from;
            this.to = to;
        }
    }

    private final String text;
    private final MeteredText metered;
    private final List<Lexeme> lexemes = new ArrayList<>();

    private RulesScanner(String text) {
        this.text = text;
        this.metered = new MeteredText(text);
    }

    public static List<Lexeme> scan(String plainText) {
        RulesScanner scanner = new RulesScanner(plainText);
        Blocks.of(plainText).forEach(scanner::block);
        return scanner.lexemes;
    }

    /** A malformed block becomes two tokens: all before the fault, and the faulty lines. */
    private void block(List<Blocks.Line> lines) {
        int mark = lexemes.size();
        try {
            declaration(lines);
            end();
        } catch (Malformed fault) {
            lexemes.subList(mark, lexemes.size()).clear();
            Lexeme faulty = Lexeme.trimmed("RULE_LINES", text, fault.from, fault.to)
                    .or(() -> Lexeme.trimmed(
                            "RULE_LINES",
                            text,
                            lines.get(0).from(),
                            lines.get(0).to()))
                    .orElseThrow();
            Lexeme.trimmed("RULE_CONTEXT", text, lines.get(0).from(), faulty.from())
                    .ifPresent(lexemes::add);
            lexemes.add(faulty);
        }
    }

    private void declaration(List<Blocks.Line> lines) throws Malformed {
        Blocks.Line first = lines.get(0);
        int to = lines.get(lines.size() - 1).to();
        if (lines.stream().anyMatch(line -> line.is(Blocks.BAR))) {
            rule(lines);
            return;
        }
        Matcher word = FIRST_WORD.matcher(metered).region(first.from(), first.to());
        if (!word.lookingAt()) {
            throw new Malformed(first.from(), first.to());
        }
        String keyword = word.group(1).replace("judgement", "judgment");
        lexemes.add(new Lexeme(Lexeme.keyword(keyword), word.start(1), word.end(1)));
        int from = word.end(1);
        switch (keyword) {
            case "language" -> header(from, to);
            case "import" -> add(Lexeme.ID, whole(IMPORT, from, to), 1);
            case "remove" -> ruleNames(from, to);
            case "allow" -> allowance(whole(ALLOWANCE, from, to));
            case "syntax", "domains" -> sorts(entries(lines, from));
            case "precedence" -> levels(entries(lines, from));
            case "judgment" -> judgment(lines, from);
            case "notation" -> notation(whole(NOTATION, from, to));
            case "function" -> function(lines, from);
            default -> throw new Malformed(first.from(), first.to());
        }
    }

    private void header(int from, int to) throws Malformed {
        Matcher header = whole(HEADER, from, to);
        add(Lexeme.ID, header, 1);
        sentences(header.start(2), to, false);
    }

    /** Quoted texts, one to a line, each after the word `hint` or none after it. */
    private void sentences(int from, int to, boolean hints) throws Malformed {
        for (int at = from; !metered.subSequence(at, to).isBlank(); ) {
            Matcher sentence = SENTENCE.matcher(metered).region(at, to);
            if (!sentence.lookingAt() || (sentence.group(1) != null) != hints) {
                throw new Malformed(at, to);
            }
            if (hints) {
                add(Lexeme.keyword("hint"), sentence, 1);
            }
            if (sentence.group(2) != null) {
                add(Lexeme.ID, sentence, 2);
            }
            stretch(sentence.start(3), sentence.end(3), new Span(at, to));
            at = sentence.end();
        }
    }

    /** The rest of the first line, and then each other line with its continuations. */
    private List<Span> entries(List<Blocks.Line> lines, int from) {
        List<Span> entries = new ArrayList<>();
        if (!text.substring(from, lines.get(0).to()).isBlank()) {
            entries.add(new Span(from, lines.get(0).to()));
        }
        for (Blocks.Line line : lines.subList(1, lines.size())) {
            Span previous = entries.isEmpty() ? null : entries.get(entries.size() - 1);
            if (previous != null
                    && (line.is(CONTINUATION)
                            || UNFINISHED
                                    .matcher(metered)
                                    .region(previous.start(), previous.end())
                                    .matches())) {
                entries.set(entries.size() - 1, new Span(previous.start(), line.to()));
            } else {
                entries.add(new Span(line.from(), line.to()));
            }
        }
        return entries;
    }

    private void sorts(List<Span> entries) throws Malformed {
        for (Span entry : entries) {
            Matcher sort = whole(SORT, entry.start(), entry.end());
            if (sort.group(1) != null) {
                names(sort.start(1), sort.end(1));
                add(Lexeme.keyword("in"), sort, 2);
            }
            add(Lexeme.ID, sort, 3);
            if (sort.group(4) != null) {
                add(Lexeme.keyword(sort.group(4)), sort, 4);
                if (sort.group(4).equals("=")) {
                    stretch(sort.start(5), sort.end(5), entry);
                } else {
                    alternatives(sort.start(5), entry);
                }
            }
            end();
        }
    }

    private void levels(List<Span> entries) throws Malformed {
        for (Span entry : entries) {
            Matcher level = whole(LEVEL, entry.start(), entry.end());
            add(Lexeme.keyword(level.group(1)), level, 1);
            alternatives(level.start(2), entry);
        }
    }

    private void alternatives(int from, Span entry) throws Malformed {
        Matcher bar = ALTERNATIVE_BAR.matcher(metered).region(from, entry.end());
        int start = from;
        while (bar.find()) {
            if (start > from || !text.substring(start, bar.start()).isBlank()) {
                stretch(start, bar.start(), entry);
                add(Lexeme.keyword("|"), bar, 0);
            }
            start = bar.end();
        }
        stretch(start, entry.end(), entry);
    }

    private void judgment(List<Blocks.Line> lines, int from) throws Malformed {
        stretch(from, lines.get(0).to(), new Span(from, from));
        for (Blocks.Line line : lines.subList(1, lines.size())) {
            Matcher option = whole(OPTION, line.from(), line.to());
            add(Lexeme.keyword(option.group(1)), option, 1);
            switch (option.group(1)) {
                case "output" -> names(option.end(1), line.to());
                case "shorthand", "progress" -> stretch(option.end(1), line.to(), new Span(line.from(), line.to()));
                default -> whole(Pattern.compile("\\s*"), option.end(1), line.to());
            }
        }
    }

    private void allowance(Matcher allowance) throws Malformed {
        add(Lexeme.keyword(allowance.group(1)), allowance, 1);
        if (allowance.group(2).isBlank()) {
            return;
        } else if (allowance.group(1).equals("overlap")) {
            ruleNames(allowance.start(2), allowance.end(2));
        } else {
            names(allowance.start(2), allowance.end(2));
        }
    }

    private void notation(Matcher notation) throws Malformed {
        Span all = new Span(notation.start(), notation.end());
        stretch(notation.start(1), notation.end(1), all);
        add(Lexeme.keyword("means"), notation, 2);
        stretch(notation.start(3), notation.end(3), all);
    }

    private void function(List<Blocks.Line> lines, int from) throws Malformed {
        Matcher head = whole(FUNCTION, from, lines.get(0).to());
        stretch(head.start(1), head.end(1), new Span(from, lines.get(0).to()));
        add(Lexeme.keyword("in"), head, 2);
        add(Lexeme.ID, head, 3);
        for (Span equation : entries(lines, lines.get(0).to())) {
            stretch(equation.start(), equation.end(), equation);
        }
    }

    private void rule(List<Blocks.Line> lines) throws Malformed {
        Blocks.Line bar =
                lines.stream().filter(line -> line.is(Blocks.BAR)).findFirst().orElseThrow();
        Span barLine = new Span(bar.from(), bar.to());
        Lexeme.trimmed(Lexeme.STRETCH, text, lines.get(0).from(), bar.from()).ifPresent(lexemes::add);
        Matcher dashes = Blocks.BAR.matcher(metered).region(bar.from(), bar.to());
        if (!dashes.lookingAt() || text.substring(dashes.end(), bar.to()).isBlank()) {
            throw new Malformed(bar.from(), bar.to());
        }
        add("RULE_BAR", dashes, 1);
        ruleNames(dashes.end(), bar.to());
        int to = lines.get(lines.size() - 1).to();
        Optional<Blocks.Line> hint = lines.stream()
                .filter(line -> line.from() > bar.from() && line.is(Blocks.HINT))
                .findFirst();
        stretch(bar.to(), hint.map(Blocks.Line::from).orElse(to), barLine);
        if (hint.isPresent()) {
            sentences(hint.get().from(), to, true);
        }
    }

    private void ruleNames(int from, int to) throws Malformed {
        int at = from;
        do {
            Matcher name = RULE_NAME.matcher(metered).region(at, to);
            if (!name.lookingAt()) {
                throw new Malformed(at, to);
            }
            add(Lexeme.keyword("("), name, 1);
            add(Lexeme.ID, name, 2);
            add(Lexeme.keyword(")"), name, 3);
            at = name.end();
        } while (!metered.subSequence(at, to).isBlank());
    }

    private void names(int from, int to) throws Malformed {
        whole(Pattern.compile("\\s*" + NAME + "(?:\\s*,\\s*" + NAME + ")*+\\s*"), from, to);
        Matcher part = Pattern.compile(NAME + "|,").matcher(metered).region(from, to);
        while (part.find()) {
            add(part.group().equals(",") ? Lexeme.keyword(",") : Lexeme.ID, part, 0);
        }
    }

    private Matcher whole(Pattern pattern, int from, int to) throws Malformed {
        Matcher matcher = pattern.matcher(metered).region(from, to);
        if (!matcher.matches()) {
            throw new Malformed(from, to);
        }
        return matcher;
    }

    private void stretch(int from, int to, Span blamedIfEmpty) throws Malformed {
        lexemes.add(Lexeme.trimmed(Lexeme.STRETCH, text, from, to)
                .orElseThrow(() -> new Malformed(blamedIfEmpty.start(), blamedIfEmpty.end())));
    }

    private void add(String type, Matcher matcher, int group) {
        lexemes.add(new Lexeme(type, matcher.start(group), matcher.end(group)));
    }

    private void end() {
        lexemes.add(new Lexeme(Lexeme.END, 0, 0));
    }
}
