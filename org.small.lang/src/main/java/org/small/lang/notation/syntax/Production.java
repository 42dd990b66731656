package org.small.lang.notation.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Precedence;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;

/**
 * One way to write a term, as the parser sees it.
 *
 * @param fits the sorts of the slots that the term may fill
 * @param form the form whose arguments the children are, one for one, if there is one
 * @param cost of two readings of one text, the cheaper is meant
 */
record Production(
        List<Element> elements,
        Optional<Repeat> repeat,
        Sort sort,
        BitSet fits,
        Precedence precedence,
        Optional<Form> form,
        Function<List<Term>, Term> meaning,
        int cost) {

    sealed interface Element {}

    /** A symbol. In a form such as `E op E` it also stands for an argument. */
    record Literal(int terminal, Optional<Term> argument) implements Element {}

    /** A slot. The operator of `E op E` takes only names here, since each symbol has its own production. */
    record Operand(Sort sort, boolean onlyNames) implements Element {}

    record Repeat(int first, int last, int separator) {}

    boolean endsWithOperand() {
        return !elements.isEmpty() && elements.get(elements.size() - 1) instanceof Operand;
    }
}
