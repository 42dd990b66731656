package org.small.lang.ui.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.small.lang.ui.SmallPlugin;

/** Holds while the active part shows a file of Small's. The keys and menu items depend on it. */
final class EditorContext extends Expression {
    private static final AtomicBoolean REGISTERED = new AtomicBoolean();

    static void register() {
        if (!REGISTERED.getAndSet(true)) {
            PlatformUI.getWorkbench()
                    .getService(IContextService.class)
                    .activateContext(SmallPlugin.ID + ".editing", new EditorContext());
        }
    }

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
        return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IWorkbenchPart part
                && SmallPlugin.files().of(part).isPresent());
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
        info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }
}
