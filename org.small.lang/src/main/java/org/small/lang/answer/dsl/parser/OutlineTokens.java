package org.small.lang.answer.dsl.parser;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.Snippet;

/** The tokens of Deriv.xtext for what was written, in whichever form. */
public final class OutlineTokens {

    private final PlainText plain;
    private final List<Lexeme> lexemes = new ArrayList<>();

    private OutlineTokens(PlainText plain) {
        this.plain = plain;
    }

    public static List<Lexeme> of(WrittenAnswer answer) {
        if (answer.document().plain().isPlaced()) {
            return ofTypeset(answer);
        }
        OutlineTokens tokens = new OutlineTokens(answer.document().plain());
        answer.blocks().forEach(tokens::block);
        return tokens.lexemes;
    }

    /** Macros can put the parts of a LaTeX or Typst block anywhere, so each block is one token. */
    private static List<Lexeme> ofTypeset(WrittenAnswer answer) {
        OutlineTokens tokens =
                new OutlineTokens(PlainText.of(answer.document().source().text()));
        int covered = 0;
        for (Block block : answer.blocks()) {
            int from = Math.max(covered, tokens.plain.indexOf(block.span().start()));
            covered = Math.max(from, tokens.plain.indexOf(block.span().end()));
            if (from < covered && block instanceof Block.Derivation) {
                tokens.lexemes.add(new Lexeme(Lexeme.STRETCH, from, covered));
                tokens.lexemes.add(new Lexeme(Lexeme.END, 0, 0));
            } else if (from < covered) {
                tokens.lexemes.add(new Lexeme("RULE_WORDS", from, covered));
            }
        }
        return tokens.lexemes;
    }

    private void block(Block block) {
        if (block instanceof Block.Statement line) {
            add(Lexeme.keyword(line.role().name().toLowerCase(Locale.ROOT)), line.keyword());
            line.name().ifPresent(name -> add(Lexeme.ID, name.span()));
            if (line.role() == Block.Role.LET) {
                int equals = plain.text(new Span(
                                line.name().orElseThrow().span().end(),
                                Math.max(
                                        line.name().orElseThrow().span().end(),
                                        line.text().orElseThrow().span().start())))
                        .indexOf('=');
                sign("=", equals < 0 ? -1 : lastEnd() + equals);
            }
            line.text().ifPresent(text -> add(Lexeme.STRETCH, text.span()));
        } else if (block instanceof Block.Derivation derivation) {
            derivation.label().ifPresent(label -> named("label", block.span(), label));
            if (derivation.isDrawn()) {
                drawn(derivation);
            } else {
                derivation.parts().forEach(this::part);
            }
            lexemes.add(new Lexeme(Lexeme.END, 0, 0));
        } else {
            add("RULE_WORDS", block.span());
        }
    }

    /** Tokens follow the text, and there a drawn tree's parts are mixed. So it is a flat list of texts and names. */
    private void drawn(Block.Derivation derivation) {
        List<Part> flat = new ArrayList<>();
        for (Part part : derivation.allParts()) {
            if (part instanceof Part.Justification proof) {
                proof.rule().ifPresent(rule -> flat.add(new Part.Citation(rule, rule.span())));
            } else {
                flat.add(part);
            }
        }
        flat.sort(Comparator.comparing(it -> it.span().start()));
        for (Part part : flat) {
            boolean isNew = plain.indexOf(part.span().start()) >= covered();
            if (isNew && part instanceof Part.Citation citation) {
                sign("cite", -1);
                add(Lexeme.ID, citation.name().span());
            } else if (isNew) {
                add(Lexeme.STRETCH, part.span());
            }
        }
    }

    /** Where the last token that has any text ends. */
    private int covered() {
        return Lists.reverse(lexemes).stream()
                .filter(it -> it.from() < it.to())
                .findFirst()
                .map(Lexeme::to)
                .orElse(0);
    }

    private void part(Part part) {
        if (part instanceof Part.Justification justification) {
            justification(justification);
        } else if (part instanceof Part.Citation citation) {
            named("cite", part.span(), citation.name());
        } else {
            add(part instanceof Part.Text ? Lexeme.STRETCH : Lexeme.keyword("stray"), part.span());
        }
    }

    private void justification(Part.Justification proof) {
        boolean subtree = proof.traits().followsJudgment();
        add(Lexeme.keyword(subtree ? "by" : "{"), proof.opening());
        proof.rule().ifPresent(rule -> add(Lexeme.ID, rule.span()));
        int last = plain.indexOf(proof.span().end()) - 1;
        if (subtree) {
            int brace = lastEnd();
            while (brace <= last && plain.text().charAt(brace) != '{') {
                brace++;
            }
            sign("open", brace <= last ? brace : -1);
        }
        proof.parts().forEach(this::part);
        if (proof.closed()) {
            sign("}", plain.text().startsWith("}", last) ? last : -1);
        } else {
            lexemes.add(new Lexeme(Lexeme.END, 0, 0));
        }
    }

    private void named(String keyword, Span whole, Snippet name) {
        sign(keyword, whole.start() < name.span().start() ? plain.indexOf(whole.start()) : -1);
        add(Lexeme.ID, name.span());
    }

    /** A keyword of one character; or, at a negative offset, one that the form does not write. */
    private void sign(String keyword, int offset) {
        lexemes.add(new Lexeme(Lexeme.keyword(keyword), Math.max(0, offset), offset + 1));
    }

    private void add(String type, Span span) {
        lexemes.add(new Lexeme(type, plain.indexOf(span.start()), plain.indexOf(span.end())));
    }

    private int lastEnd() {
        return lexemes.get(lexemes.size() - 1).to();
    }
}
