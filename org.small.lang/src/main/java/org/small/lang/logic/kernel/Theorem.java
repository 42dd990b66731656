package org.small.lang.logic.kernel;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.term.Node;

/** A judgment that follows from a language's rules and the assumptions. Only the kernel can make one. */
public final class Theorem {
    private final Kernel kernel;
    private final Node judgment;
    private final Optional<Inference> lastStep;
    private final List<Theorem> premises;

    Theorem(Kernel kernel, Node judgment, Optional<Inference> lastStep, List<Theorem> premises) {
        this.kernel = kernel;
        this.judgment = judgment;
        this.lastStep = lastStep;
        this.premises = List.copyOf(premises);
    }

    Kernel kernel() {
        return kernel;
    }

    public Node judgment() {
        return judgment;
    }

    /** Nothing, for a judgment that was assumed. */
    public Optional<Inference> lastStep() {
        return lastStep;
    }

    public List<Theorem> premises() {
        return premises;
    }
}
