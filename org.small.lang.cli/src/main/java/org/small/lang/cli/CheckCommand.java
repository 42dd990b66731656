package org.small.lang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.small.lang.check.Checker;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.load.LoadedLanguage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small check`. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    @ParentCommand
    private Main main;

    @Option(
            names = {"-l", "--language"},
            paramLabel = "NAME|FILE")
    private Optional<String> language = Optional.empty();

    @Option(names = "--format", paramLabel = "text|json")
    private Format format = Format.TEXT;

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", descriptionKey = "paths")
    private List<String> paths = List.of();

    @Override
    public Integer call() throws IOException {
        List<Inputs.Input> inputs = Inputs.of(paths);
        Optional<LoadedLanguage> fixed = language.map(main::language);
        Checker checker = main.service(Checker.class);
        PrintWriter out = main.terminal().out();
        ReportWriter writer = format == Format.JSON
                ? new JsonReport(main.catalogue(), out)
                : main.textReport().writingTo(out);
        boolean allCorrect = true;
        for (Inputs.Input input : inputs) {
            Report report = checker.check(input.path(), input.name(), fixed);
            allCorrect &= report.verdict() == Verdict.CORRECT;
            writer.add(report);
        }
        writer.finish();
        return allCorrect ? Main.SUCCESS : Main.NEGATIVE;
    }
}
