package org.small.lang.ui.grade;

import java.net.MalformedURLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.small.lang.grading.gradebook.ClassGrading;
import org.small.lang.grading.gradebook.GradingOutcome;
import org.small.lang.grading.gradebook.GradingProgress;
import org.small.lang.grading.gradebook.GradingRequest;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Background;

/** Grades a class in the background, then shows the class page or the reason why there is none. */
final class GradeJob extends Job {
    private static final int MOST_LINES = 15;

    private final GradingRequest request;

    GradeJob(GradingRequest request) {
        super(NLS.bind(Words.gradeJob, request.submissions().getFileName()));
        this.request = request;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        FutureTask<Optional<GradingOutcome>> work =
                new FutureTask<>(() -> Optional.of(ClassGrading.create().grade(request, progress(monitor))));
        Background.thread(work).start();
        Optional<GradingOutcome> outcome = Background.await(work);
        if (outcome.isEmpty() || outcome.get() instanceof GradingOutcome.Cancelled) {
            return Status.CANCEL_STATUS;
        }
        refreshResults();
        Background.onUiThread(() -> show(outcome.get()));
        return Status.OK_STATUS;
    }

    private GradingProgress progress(IProgressMonitor monitor) {
        return new GradingProgress() {
            @Override
            public void started(int students) {
                monitor.beginTask(getName(), students);
            }

            @Override
            public void graded() {
                monitor.worked(1);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
    }

    private void refreshResults() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            for (IContainer folder :
                    root.findContainersForLocationURI(request.out().toUri())) {
                folder.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        } catch (CoreException failure) {
            Background.log(failure);
        }
    }

    private static Message placed(Diagnostic problem) {
        return Message.of("place.line", problem.source().name(), problem.start().line(), problem.message());
    }

    /** A dialog has room for the first few. */
    private String lines(List<Message> messages) {
        return messages.stream()
                .limit(MOST_LINES)
                .map(request.catalogue()::text)
                .collect(Collectors.joining("\n", "", messages.size() > MOST_LINES ? "\n…" : ""));
    }

    private void show(GradingOutcome outcome) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        if (outcome instanceof GradingOutcome.Refused refused) {
            MessageDialog.openError(shell, Words.gradeTitle, lines(List.of(refused.reason())));
        } else if (outcome instanceof GradingOutcome.BrokenSheet broken) {
            MessageDialog.openError(
                    shell,
                    Words.gradeTitle,
                    lines(broken.problems().stream().map(GradeJob::placed).toList()));
        } else if (outcome instanceof GradingOutcome.Graded graded) {
            if (!graded.warnings().isEmpty()) {
                MessageDialog.openWarning(shell, Words.gradeTitle, lines(graded.warnings()));
            }
            try {
                PlatformUI.getWorkbench()
                        .getBrowserSupport()
                        .getExternalBrowser()
                        .openURL(graded.classPage().toUri().toURL());
            } catch (PartInitException | MalformedURLException noBrowser) {
                MessageDialog.openInformation(shell, Words.gradeTitle, NLS.bind(Words.noBrowser, graded.classPage()));
            }
        }
    }
}
