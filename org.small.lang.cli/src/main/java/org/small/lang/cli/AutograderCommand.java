package org.small.lang.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.small.lang.grading.gradebook.Autograder;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.notation.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small autograder`. */
@Command(name = "autograder")
final class AutograderCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "SHEET", descriptionKey = "sheet")
    private String sheetFile;

    @Option(names = "--out", required = true, paramLabel = "FILE.zip")
    private Path out;

    @Override
    public Integer call() throws URISyntaxException {
        Sheet sheet = main.sheet(sheetFile);
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (!out.toString().matches("(?is).*\\.zip")) {
            throw new WrongCall(Message.of("call.bad-value", "--out", out.toString(), "FILE.zip"));
        } else if (sheet.questions().stream()
                .anyMatch(question -> question.use().matches("\"?([/\\\\]|\\w:).*"))) {
            throw new WrongCall(Message.of("call.whole-path"));
        } else if (!Files.isRegularFile(jar)) {
            throw new WrongCall(Message.of("call.no-file", "small.jar"));
        }
        try {
            Autograder.write(out, jar, Path.of(sheetFile), sheet, main.catalogue());
        } catch (IOException failure) {
            throw WrongCall.unwritable(out, failure);
        }
        main.say(Message.of("grade.autograder", out.toString()));
        return Main.SUCCESS;
    }
}
