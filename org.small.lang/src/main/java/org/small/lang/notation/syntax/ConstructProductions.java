package org.small.lang.notation.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Construct;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Layout;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Precedence;
import org.small.lang.model.term.Signature;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Template;
import org.small.lang.model.term.Term;

/** The productions of tables, updates, truth values and the other constructs: one for each spelling and sort. */
final class ConstructProductions {
    private final Vocabulary vocabulary;
    private final Signature signature;
    private final Terminals terminals;
    private final boolean borrowing;

    /** Takes whether to add the spellings of other courses to the language's own. */
    ConstructProductions(Vocabulary vocabulary, Terminals terminals, boolean borrowing) {
        this.vocabulary = vocabulary;
        this.signature = vocabulary.signature();
        this.terminals = terminals;
        this.borrowing = borrowing;
    }

    /** Takes the form of a construct. */
    List<Production> of(Form form, BitSet fits) {
        return of(form, form.sort(), fits, form.layout().slots());
    }

    List<Production> emptyTable(Sort map) {
        return spellings(
                Construct.EMPTY_TABLE,
                template -> production(
                        template,
                        template.layout(),
                        map,
                        Fits.literal(signature, map),
                        Optional.empty(),
                        parts -> signature.bindings(map).orElseThrow().table(Map.of())));
    }

    List<Production> stack(Sort stack, Sort frame) {
        BitSet fits = Fits.literal(signature, stack);
        List<Production> all = new ArrayList<>(of(BuiltIn.EMPTY_STACK.form(), stack, fits, List.of()));
        all.addAll(of(BuiltIn.PUSH, stack, fits, List.of(frame, stack)));
        if (borrowing) {
            all.add(new Production(
                            List.of(new Production.Operand(frame, false)),
                            Optional.empty(),
                            stack,
                            fits,
                            Precedence.UNDECLARED,
                            Optional.empty(),
                            parts -> Node.of(BuiltIn.PUSH, parts.get(0), BuiltIn.EMPTY_STACK),
                            0)
                    .borrowed(Construct.PUSH.name()));
        }
        return all;
    }

    private List<Production> of(Form form, Sort sort, BitSet fits, List<Sort> parameters) {
        return spellings(
                Construct.of(form).orElseThrow(),
                template -> production(
                        template,
                        template.layout(parameters),
                        sort,
                        fits,
                        Optional.of(form),
                        template.isInOrder()
                                ? parts -> new Node(form, parts)
                                : parts -> new Node(form, template.arguments(parts))));
    }

    private List<Production> spellings(Construct construct, Function<Template, Production> production) {
        List<Production> all = new ArrayList<>();
        vocabulary.conventions().own(construct).forEach(template -> all.add(production.apply(template)));
        if (borrowing) {
            Loans.spellings(vocabulary, construct)
                    .forEach(template -> all.add(production.apply(template).borrowed(construct.name())));
        }
        return all;
    }

    private Production production(
            Template template,
            Layout layout,
            Sort sort,
            BitSet fits,
            Optional<Form> form,
            Function<List<Term>, Term> meaning) {
        return new Production(
                        terminals.elements(layout),
                        terminals.repeat(layout),
                        sort,
                        fits,
                        template.precedence(form.map(Form::precedence).orElse(Precedence.UNDECLARED)),
                        form.filter(it -> template.isInOrder()),
                        meaning,
                        0)
                .spelling(template);
    }
}
