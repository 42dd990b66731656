package org.small.lang.ide;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import org.small.lang.answer.dsl.parser.OutlineTokens;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.tutor.assist.Placing;

/** Lays derivations out as the notes do. It breaks no line and joins none, since a line end may end an item. */
final class DerivationLayout {

    private final Document document;
    private final PlainText plain;
    private final Indentation lines;

    private DerivationLayout(Document document) {
        this.document = document;
        this.plain = document.plain();
        this.lines = new Indentation(document);
    }

    static String of(WrittenAnswer written, BlockCutter.LanguageLookup languages) {
        if (written.document().plain().isPlaced()) {
            // LaTeX and Typst are laid out by their own tools.
            return written.document().source().text();
        }
        Document spaced = Document.of(
                new Source(written.document().source().name(), spaced(written)),
                written.document().work());
        return new DerivationLayout(spaced).indented(BlockCutter.cut(spaced, languages));
    }

    /** Puts a space on each side of a justification's braces, and before its citations. */
    private static String spaced(WrittenAnswer written) {
        Document document = written.document();
        String text = document.source().text();
        Set<Integer> places = new TreeSet<>();
        for (Lexeme lexeme : OutlineTokens.of(written)) {
            Span span = document.plain().original(lexeme.from(), lexeme.to());
            if (lexeme.type().equals("'cite'")
                    || (lexeme.type().matches("'[{}]'|'open'")
                            && document.source().text(span).matches("[{}]"))) {
                places.add(span.start());
                places.add(lexeme.type().equals("'cite'") ? span.start() : span.end());
            }
        }
        return Edit.apply(
                places.stream()
                        .filter(at -> at > 0
                                && at < text.length()
                                && !text.substring(at - 1, at + 1).matches("(?s)\\s.|.[\\s,;]|\\{}"))
                        .map(at -> new Edit(new Span(at, at), " "))
                        .toList(),
                text);
    }

    private String indented(WrittenAnswer written) {
        for (Block block : written.blocks()) {
            if (block instanceof Block.Derivation derivation && derivation.isDrawn()) {
                continue;
            } else if (!(block instanceof Block.Prose)) {
                lines.set(block.span().start(), () -> 0);
            }
            if (block instanceof Block.Derivation derivation) {
                parts(derivation.parts(), () -> 0, true);
            }
        }
        return lines.text();
    }

    private void parts(List<Part> parts, IntSupplier indent, boolean outermost) {
        int[] judgment = {0};
        for (Part part : parts) {
            Span span = part.span();
            int start = span.start();
            lines.set(start, indent);
            if (part instanceof Part.Text) {
                judgment[0] = items(span, indent, outermost);
            } else if (part instanceof Part.Justification braces
                    && !braces.traits().followsJudgment()) {
                parts(braces.parts(), () -> itemIndent(start), false);
                lines.set(span.end() - 1, () -> lines.indentAt(start));
            } else if (part instanceof Part.Justification subtree) {
                int head = judgment[0] == 0 ? start : judgment[0];
                parts(subtree.parts(), () -> lines.indentAt(head) + Indentation.STEP, false);
                lines.set(span.end() - 1, () -> lines.indentAt(head));
            }
        }
    }

    private int itemIndent(int brace) {
        int lineEnd =
                document.source().line(document.source().position(brace).line()).end();
        return plain.text(new Span(brace + 1, Math.max(brace + 1, lineEnd))).isBlank()
                ? lines.indentAt(brace) + Indentation.STEP
                : Placing.itemIndent(lines.before(brace));
    }

    /** Places the lines that plainly start an item or a step, and gives the start of the last item. */
    private int items(Span span, IntSupplier indent, boolean outermost) {
        List<Token> tokens = Tokenizer.OF_DECLARATIONS.tokens(plain, span);
        int last = span.start();
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean afterItem = tokens.get(i - 1).is(",") || tokens.get(i - 1).is(";");
            boolean arrow = token.text().matches("[→↛⇓⇒⇝↠]")
                    || (token.is("-")
                            && i + 1 < tokens.size()
                            && tokens.get(i + 1).text().matches("[->/]"));
            if (token.gap() == Token.Gap.LINE && token.depth() == 0 && (outermost ? arrow : afterItem)) {
                lines.set(token.span().start(), indent);
                last = token.span().start();
            }
        }
        return last;
    }
}
