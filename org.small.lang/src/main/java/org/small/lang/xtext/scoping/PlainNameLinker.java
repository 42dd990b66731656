package org.small.lang.xtext.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;
import org.small.lang.xtext.resource.SmallResource;

/** Looks a name up as the checker reads it: in plain text, so without LaTeX, and whole, whatever dots it has. */
public class PlainNameLinker extends DefaultLinkingService {
    @Override
    public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
        Span span = new Span(node.getOffset(), node.getEndOffset());
        String name = new Snippet(SmallResource.of(context).document(), span).text();
        try {
            IEObjectDescription found = getScope(context, reference).getSingleElement(QualifiedName.create(name));
            return found == null ? List.of() : List.of(found.getEObjectOrProxy());
        } catch (LimitExceeded reportedByValidator) {
            return List.of();
        }
    }
}
