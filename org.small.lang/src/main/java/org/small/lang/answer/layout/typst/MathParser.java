package org.small.lang.answer.layout.typst;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.markup.Printed.Gap;
import org.small.lang.answer.layout.markup.Printed.Width;
import org.small.lang.answer.layout.typst.Syntax.Argument;
import org.small.lang.answer.layout.typst.Syntax.Block;
import org.small.lang.answer.layout.typst.Syntax.Call;
import org.small.lang.answer.layout.typst.Syntax.Fraction;
import org.small.lang.answer.layout.typst.Syntax.Literal;
import org.small.lang.answer.layout.typst.Syntax.Name;
import org.small.lang.answer.layout.typst.Syntax.Script;
import org.small.lang.answer.layout.typst.Syntax.Sequence;
import org.small.lang.model.text.Span;

/** Parses what stands between two `$`. */
final class MathParser {
    /** One letter is a variable, and more are a name. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d]++(?:\\.[a-z]++)*+");

    private static final Pattern NUMBER = Pattern.compile("\\d++");
    private static final Pattern ARGUMENT_NAME = Pattern.compile("([a-z][a-z-]++):(?![:=])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\S)");

    /** Those that mean something else on Small's keyboard, or nothing. */
    private static final Map<String, String> SHORTHANDS =
            Map.of("[|", "⟦", "|]", "⟧", "==>", "⇒", "->>", "↠", "~>", "⇝", "~~>", "⇝", "<==>", "⇔", "<=>", "⇔");

    private static final Pattern SHORTHAND = Pattern.compile("\\[\\||\\|]|<==?>|==>|->>|~~?>");

    private final Cursor cursor;
    private final CodeParser code;

    MathParser(Cursor cursor, CodeParser code) {
        this.cursor = cursor;
        this.code = code;
    }

    /** With a space inside each `$`, it is a paragraph of its own. */
    Syntax equation() {
        int start = cursor.offset();
        cursor.skip("$");
        boolean display = Character.isWhitespace(cursor.peek());
        Syntax opening = cursor.gap(Width.EDGE, start);
        Syntax body = items("");
        int end = cursor.offset();
        if (!cursor.skip("$")) {
            return new Sequence(List.of(cursor.unclosed(start), body));
        }
        return new Block(
                display
                        ? new Call(
                                new Name(Functions.DISPLAY, false, new Span(start, start + 1)),
                                List.of(new Argument(Optional.empty(), body)),
                                cursor.since(start))
                        : new Sequence(List.of(opening, body, cursor.gap(Width.EDGE, end))));
    }

    /** Reads up to the `$`, or one of the given signs outside brackets. */
    private Syntax items(String endings) {
        return cursor.nested(() -> {
            List<Syntax> items = new ArrayList<>();
            int brackets = 0;
            while (!cursor.atEnd() && cursor.peek() != '$') {
                char next = cursor.peek();
                if (endings.indexOf(next) >= 0 && (brackets == 0 || next == ')')) {
                    break;
                }
                brackets = Math.max(0, brackets + ("[{".indexOf(next) >= 0 ? 1 : "]}".indexOf(next) >= 0 ? -1 : 0));
                boolean closesShorthand = next == '|' && cursor.sees(SHORTHAND).isPresent();
                brackets = Math.max(0, brackets - (closesShorthand ? 1 : 0));
                items.add(cursor.space().map(MathParser::withinParagraph).orElseGet(this::item));
            }
            return new Sequence(items);
        });
    }

    private static Syntax withinParagraph(Syntax space) {
        return space instanceof Literal literal
                        && literal.printed() instanceof Gap gap
                        && gap.width() == Width.PARAGRAPH
                ? new Literal(new Gap(Width.NEWLINE, gap.place()))
                : space;
    }

    private Syntax item() {
        int start = cursor.offset();
        char first = cursor.peek();
        Optional<Syntax> special =
                switch (first) {
                    case '(' -> Optional.of(parentheses(start));
                    case '_', '^' -> Optional.of(script(start));
                    case '"' -> code.string();
                    case '#' -> code.embedded();
                    case '&' -> Optional.of(cursor.skip("&")).map(it -> cursor.gap(Width.WIDE, start));
                    case '\\' -> Optional.of(escape(start));
                    default ->
                        Character.isLetter(first)
                                ? name(start)
                                : cursor.take(SHORTHAND).map(it -> cursor.ink(SHORTHANDS.get(it.group()), start));
                };
        return special.orElseGet(cursor::character);
    }

    private Syntax escape(int start) {
        return cursor.take(ESCAPE).map(it -> cursor.ink(it.group(1), start)).orElseGet(() -> {
            cursor.skip("\\");
            return cursor.gap(Width.ROW, start);
        });
    }

    private Optional<Syntax> name(int start) {
        return cursor.take(NAME).map(word -> {
            Name name = new Name(word.group(), true, cursor.since(start));
            return cursor.peek() == '(' ? call(name, start) : name;
        });
    }

    private Syntax call(Name callee, int start) {
        int opening = cursor.offset();
        List<Argument> arguments = new ArrayList<>();
        cursor.skip("(");
        do {
            cursor.skipSpaces();
            Optional<String> name = cursor.take(ARGUMENT_NAME).map(it -> it.group(1));
            if (cursor.peek() != ')') {
                arguments.add(new Argument(name, items(",)")));
            }
        } while (cursor.skip(","));
        Syntax call = new Call(callee, arguments, new Span(start, cursor.offset() + (cursor.peek() == ')' ? 1 : 0)));
        return cursor.skip(")") ? call : new Sequence(List.of(cursor.unclosed(opening), call));
    }

    /** Two pairs with a `/` between them may be a step. */
    private Syntax parentheses(int start) {
        Syntax opening = cursor.character();
        Syntax inside = items(")");
        if (cursor.peek() != ')') {
            return new Sequence(List.of(opening, inside));
        }
        Syntax closing = cursor.character();
        int end = cursor.offset();
        cursor.skipSpaces();
        if (cursor.skip("/")) {
            cursor.skipSpaces();
            int second = cursor.offset();
            if (cursor.skip("(")) {
                Syntax below = items(")");
                return cursor.skip(")") ? new Fraction(inside, below, cursor.since(start)) : cursor.unclosed(second);
            }
        }
        cursor.moveTo(end);
        return new Sequence(List.of(opening, inside, closing));
    }

    private Syntax script(int start) {
        String sign = String.valueOf(cursor.peek());
        cursor.skip(sign);
        cursor.skipSpaces();
        int from = cursor.offset();
        Syntax body;
        if (cursor.skip("(")) {
            Syntax inside = items(")");
            body = cursor.skip(")") ? inside : cursor.unclosed(from);
        } else if (cursor.take(NUMBER).isPresent()) {
            body = cursor.ink(cursor.textSince(from).toString(), from);
        } else if (cursor.atEnd() || "$),".indexOf(cursor.peek()) >= 0) {
            return cursor.ink(sign, start);
        } else {
            body = cursor.nested(this::item);
        }
        return new Script(sign, body, cursor.since(start));
    }
}
