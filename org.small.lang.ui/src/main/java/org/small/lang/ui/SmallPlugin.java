package org.small.lang.ui;

import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.small.lang.ui.files.OpenFiles;

/** Starts and stops the plug-in, and holds what its editors and views share. */
public final class SmallPlugin implements BundleActivator {
    public static final String ID = "org.small.lang.ui";

    private static final AtomicReference<OpenFiles> FILES = new AtomicReference<>();

    public static OpenFiles files() {
        return FILES.get();
    }

    @Override
    public void start(BundleContext context) {
        FILES.set(new OpenFiles());
    }

    @Override
    public void stop(BundleContext context) {
        files().dispose();
    }
}
