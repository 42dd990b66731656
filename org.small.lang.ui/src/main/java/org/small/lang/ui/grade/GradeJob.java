package org.small.lang.ui.grade;

import java.net.MalformedURLException;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Background;

/** Grades a class in the background, then shows the class page or the reason why there is none. */
final class GradeJob extends Job {
    private final Grading grading;

    GradeJob(Grading grading) {
        super(NLS.bind(Words.gradeJob, grading.submissions().getFileName()));
        this.grading = grading;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        FutureTask<Optional<Grading.Outcome>> work = new FutureTask<>(() -> Optional.of(grading.run(Platform.getNL())));
        Background.thread(work).start();
        Optional<Grading.Outcome> outcome = Background.await(work);
        refreshResults(monitor);
        if (monitor.isCanceled()) {
            return Status.CANCEL_STATUS;
        }
        outcome.ifPresent(it -> Background.onUiThread(() -> show(it)));
        return Status.OK_STATUS;
    }

    private void refreshResults(IProgressMonitor monitor) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            for (IContainer folder :
                    root.findContainersForLocationURI(grading.results().toUri())) {
                folder.refreshLocal(IResource.DEPTH_INFINITE, monitor);
            }
        } catch (CoreException failure) {
            Background.log(failure);
        }
    }

    private static void show(Grading.Outcome outcome) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        if (outcome instanceof Grading.Failed failed) {
            MessageDialog.openError(shell, Words.gradeTitle, failed.reason());
        } else if (outcome instanceof Grading.Graded graded) {
            if (!graded.warnings().isEmpty()) {
                MessageDialog.openWarning(shell, Words.gradeTitle, graded.warnings());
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
