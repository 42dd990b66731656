package org.small.lang.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.small.lang.load.Languages;
import org.small.lang.render.RulesText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small rules`. */
@Command(name = "rules", description = "Lists the bundled languages, or prints one with all that it imports.")
final class RulesCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(arity = "0..1", paramLabel = "NAME|FILE", description = "A bundled language, or a .rules file.")
    private Optional<String> language = Optional.empty();

    @Override
    public Integer call() {
        PrintWriter out = main.terminal().out();
        if (language.isEmpty()) {
            int width =
                    Languages.bundled().stream().mapToInt(String::length).max().orElse(0) + 2;
            Languages.bundled()
                    .forEach(name -> out.println(name
                            + " ".repeat(width - name.length())
                            + main.language(name).language().summary()));
            return Main.SUCCESS;
        }
        Languages.Result result = main.load(language.get());
        if (result instanceof Languages.Broken broken) {
            broken.problems().forEach(problem -> out.println(main.textReport().format(problem)));
            return Main.NEGATIVE;
        }
        out.print(RulesText.of(((Languages.Loaded) result).language()));
        return Main.SUCCESS;
    }
}
