package org.small.lang.xtext.validation;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.small.lang.model.limit.DeepStack;

/** EMF walks a model by recursion, so a tall derivation needs the stack that the checker has. */
public class DeepResourceValidator extends ResourceValidatorImpl {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        return DeepStack.call(() -> super.validate(resource, mode, cancel));
    }
}
