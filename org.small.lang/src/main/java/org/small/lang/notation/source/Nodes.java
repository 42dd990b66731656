package org.small.lang.notation.source;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.small.lang.model.text.Span;

/** Reads Xtext's node model. Its own utilities do the same through layers of iterators, at several times the cost. */
final class Nodes {
    private static final Map<EObject, String> FEATURES = new ConcurrentHashMap<>();

    private Nodes() {}

    /** Without the space around it. */
    static Span span(INode node) {
        INode first = visibleLeaf(node, true);
        return first == null
                ? new Span(node.getOffset(), node.getEndOffset())
                : new Span(first.getTotalOffset(), visibleLeaf(node, false).getTotalEndOffset());
    }

    /** The first or the last, or null. */
    private static INode visibleLeaf(INode node, boolean first) {
        if (!(node instanceof ICompositeNode parent)) {
            return ((ILeafNode) node).isHidden() ? null : node;
        }
        for (INode child = first ? parent.getFirstChild() : parent.getLastChild();
                child != null;
                child = first ? child.getNextSibling() : child.getPreviousSibling()) {
            INode leaf = visibleLeaf(child, first);
            if (leaf != null) {
                return leaf;
            }
        }
        return null;
    }

    static Optional<INode> ofFeature(EObject element, EStructuralFeature feature) {
        for (INode child = NodeModelUtils.getNode(element).getFirstChild();
                child != null;
                child = child.getNextSibling()) {
            if (feature.getName().equals(feature(child))) {
                return Optional.of(child);
            }
        }
        return NodeModelUtils.findNodesForFeature(element, feature).stream().findFirst();
    }

    /** The name of the feature that the node is assigned to, or "". */
    private static String feature(INode node) {
        return node.getGrammarElement() == null
                ? ""
                : FEATURES.computeIfAbsent(node.getGrammarElement(), element -> {
                    Assignment assignment = GrammarUtil.containingAssignment(element);
                    return assignment == null ? "" : assignment.getFeature();
                });
    }

    /** Xtext stores a keyword as it was typed, which may be with invisible or look-alike characters. */
    static void spellKeywordsPlainly(INode node) {
        if (node instanceof ICompositeNode parent) {
            for (INode child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
                spellKeywordsPlainly(child);
            }
        } else if (node.getGrammarElement() instanceof Keyword keyword
                && !feature(node).isEmpty()
                && GrammarUtil.containingAssignment(keyword).getOperator().equals("=")) {
            EObject owner = node.getSemanticElement();
            owner.eSet(owner.eClass().getEStructuralFeature(feature(node)), keyword.getValue());
        }
    }
}
