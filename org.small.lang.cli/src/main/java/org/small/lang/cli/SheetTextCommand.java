package org.small.lang.cli;

import java.util.concurrent.Callable;
import org.small.lang.grading.sheet.SheetTexts;
import org.small.lang.notation.syntax.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands that print a file that goes with a sheet. */
abstract class SheetTextCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Option(names = "--ascii")
    private boolean ascii;

    @Parameters(paramLabel = "SHEET", descriptionKey = "sheet")
    private String sheet;

    abstract String text(SheetTexts texts);

    @Override
    public Integer call() {
        main.terminal()
                .out()
                .print(text(new SheetTexts(
                        main.sheet(sheet), main.catalogue(), ascii ? Spelling.KEYBOARD : Spelling.PRINTED)));
        return Main.SUCCESS;
    }

    /** `small starter`. */
    @Command(name = "starter")
    static final class Starter extends SheetTextCommand {
        @Override
        String text(SheetTexts texts) {
            return texts.starter();
        }
    }

    /** `small solution`. */
    @Command(name = "solution")
    static final class Solution extends SheetTextCommand {
        @Override
        String text(SheetTexts texts) {
            return texts.solution();
        }
    }
}
