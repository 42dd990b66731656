package org.small.lang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.small.lang.check.Checker;
import org.small.lang.check.Verdict;
import org.small.lang.notation.message.Message;
import org.small.lang.rules.load.LoadedLanguage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small check`. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        GRADESCOPE,
        VPL
    }

    @ParentCommand
    private Main main;

    @Option(
            names = {"-l", "--language"},
            paramLabel = "NAME|FILE")
    private Optional<String> language = Optional.empty();

    @Option(names = "--format", paramLabel = "text|json|gradescope|vpl")
    private Format format = Format.TEXT;

    @Option(names = "--sheet", paramLabel = "SHEET")
    private Optional<String> sheet = Optional.empty();

    @Option(names = "--out-of", paramLabel = "N")
    private Optional<BigDecimal> outOf = Optional.empty();

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", descriptionKey = "paths")
    private List<String> paths = List.of();

    @Override
    public Integer call() throws IOException {
        if (sheet.isEmpty() && (format == Format.GRADESCOPE || format == Format.VPL)) {
            throw new WrongCall(Message.of("call.missing", "--sheet"));
        } else if (outOf.isPresent() && format != Format.VPL) {
            throw new WrongCall(Message.of("call.missing", "--format vpl"));
        } else if (outOf.filter(it -> it.signum() <= 0).isPresent()) {
            throw new WrongCall(Message.of("call.bad-value", "--out-of", outOf.get(), "1, 2, …"));
        } else if (sheet.isPresent() && language.isPresent()) {
            throw new WrongCall(Message.of("call.unexpected", "--language"));
        }
        return sheet.isPresent() ? mark(new SheetCheck(main, sheet.get(), paths)) : check();
    }

    private int mark(SheetCheck check) throws IOException {
        PrintWriter out = main.terminal().out();
        TextReport uncoloured = new TextReport(main.catalogue(), false);
        switch (format) {
            case TEXT -> out.print(check.texts(main.textReport()).plain());
            case JSON -> check.writeJson();
            case GRADESCOPE -> out.print(check.texts(uncoloured).gradescope());
            case VPL -> out.print(check.texts(uncoloured).vpl(outOf));
        }
        return check.hasFullMarks() ? Main.SUCCESS : Main.NEGATIVE;
    }

    private int check() throws IOException {
        List<Inputs.Input> inputs = Inputs.of(paths, main.limits());
        Optional<LoadedLanguage> fixed = language.map(main::language);
        Checker checker = main.service(Checker.class);
        PrintWriter out = main.terminal().out();
        ReportWriter writer = format == Format.JSON
                ? new JsonReport(main.catalogue(), out)
                : main.textReport().writingTo(out);
        Set<Verdict> verdicts = EnumSet.of(Verdict.CORRECT);
        InOrder.map(
                inputs,
                Runtime.getRuntime().availableProcessors(),
                input -> checker.check(input.path(), input.name(), fixed).findingsOnly(),
                report -> {
                    verdicts.add(report.verdict());
                    writer.add(report);
                });
        writer.finish();
        return verdicts.size() == 1 ? Main.SUCCESS : Main.NEGATIVE;
    }
}
