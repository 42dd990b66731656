package org.small.lang.grading.compare;

import java.util.Set;
import org.small.lang.model.term.Node;

/** A question, and all that a rule gives for it. */
record Trial(Node question, Set<Node> results) {}
