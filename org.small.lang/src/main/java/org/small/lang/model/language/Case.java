package org.small.lang.model.language;

import java.util.List;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/** One equation of a function. The first case whose pattern and guards hold gives the result. */
public record Case(Node pattern, List<Node> guards, Term result) {}
