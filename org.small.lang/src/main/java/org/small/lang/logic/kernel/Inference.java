package org.small.lang.logic.kernel;

import java.util.List;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;

/** One valid use of a rule: the conclusion follows, if the premises hold. Only the kernel can make one. */
public final class Inference {
    private final Context context;
    private final Rule rule;
    private final Bindings bindings;
    private final List<Node> premises;
    private final Node conclusion;

    Inference(Context context, Rule rule, Bindings bindings, List<Node> premises, Node conclusion) {
        this.context = context;
        this.rule = rule;
        this.bindings = bindings;
        this.premises = List.copyOf(premises);
        this.conclusion = conclusion;
    }

    Context context() {
        return context;
    }

    public Rule rule() {
        return rule;
    }

    public Bindings bindings() {
        return bindings;
    }

    public List<Node> premises() {
        return premises;
    }

    public Node conclusion() {
        return conclusion;
    }
}
