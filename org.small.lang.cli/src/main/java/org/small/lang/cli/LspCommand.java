package org.small.lang.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.small.lang.ide.lsp.SmallLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** `small lsp`. */
@Command(name = "lsp")
final class LspCommand implements Callable<Integer> {

    @ParentCommand
    private Main main;

    /** Some clients add it of their own accord. */
    @Option(names = "--stdio", hidden = true)
    @SuppressWarnings("UnusedVariable")
    private boolean stdio;

    @Override
    public Integer call() {
        // Xtext and LSP4J would log stack traces for what they also answer with an error.
        org.apache.log4j.LogManager.getLoggerRepository().setThreshold(org.apache.log4j.Level.OFF);
        java.util.logging.LogManager.getLogManager().reset();
        return SmallLanguageServer.serve(
                System.in, new FileOutputStream(FileDescriptor.out), main.catalogue(), !main.isLocaleGiven());
    }
}
