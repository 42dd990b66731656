package org.small.lang.answer.document.markup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;

/**
 * Parses RTF into a tree. A group is an element named `{`, a control word is an element of its own name with its
 * number as the attribute `n`, and a byte is the word `'`.
 */
final class RtfSyntax {
    static final String GROUP = "{";

    private static final Pattern TOKEN = Pattern.compile(
            "\\\\([a-zA-Z]{1,32})(-?\\d{1,9})? ?|\\\\'(\\p{XDigit}{2})|\\\\(.)|([^\\\\{}\\r\\n]++)|[{}]",
            Pattern.DOTALL);

    private RtfSyntax() {}

    static Xml parse(byte[] bytes, Limits limits) throws IOException {
        String rtf = new String(bytes, StandardCharsets.ISO_8859_1);
        Deque<Xml> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(rtf);
        for (int at = 0; token.find(at); ) {
            at = token.end();
            if (token.group().equals(GROUP)) {
                open.push(new Xml(GROUP, Map.of(), new ArrayList<>(), ""));
                limits.check(Limit.NESTING, open.size());
            } else if (token.group().equals("}")) {
                Xml closed = open.pop();
                if (open.isEmpty()) {
                    return whole(closed, rtf.substring(at));
                }
                open.element().children().add(closed);
            } else {
                Xml leaf = leaf(token);
                open.element().children().add(leaf);
                at = Math.min(rtf.length(), at + (leaf.name().equals("bin") ? leaf.number("n", 0) : 0));
            }
        }
        throw new IOException("the file ends inside a group");
    }

    private static Xml whole(Xml document, String rest) throws IOException {
        if (rest.chars().anyMatch(c -> c > ' ')) {
            throw new IOException("text follows the last group");
        }
        return document;
    }

    private static Xml leaf(Matcher token) {
        if (token.group(1) != null) {
            return word(token.group(1), token.group(2) == null ? "" : token.group(2));
        } else if (token.group(3) != null) {
            return word("'", Integer.toString(Integer.parseInt(token.group(3), 16)));
        } else if (token.group(5) != null) {
            return Xml.ofText(token.group(5));
        }
        return switch (token.group(4)) {
            case "\n", "\r" -> word("par", "");
            case "*" -> word("*", "");
            case "~" -> Xml.ofText(" ");
            case "_" -> Xml.ofText("-");
            case "-" -> Xml.ofText("");
            default -> Xml.ofText(token.group(4));
        };
    }

    private static Xml word(String name, String number) {
        return new Xml(name, Map.of("n", number), List.of(), "");
    }
}
