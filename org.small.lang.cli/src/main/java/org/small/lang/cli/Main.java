package org.small.lang.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.small.lang.check.Checker;
import org.small.lang.limit.DeepStack;
import org.small.lang.limit.LimitExceeded;
import org.small.lang.load.Languages;
import org.small.lang.load.LoadedLanguage;
import org.small.lang.load.Origin;
import org.small.lang.message.Catalogue;
import org.small.lang.message.Limits;
import org.small.lang.message.Message;
import org.small.lang.message.Nearest;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of `small`. */
@Command(
        name = "small",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Checks derivations in the languages that a teacher defines by syntax and rules.",
        subcommands = {CheckCommand.class, RulesCommand.class})
public final class Main {
    static final int SUCCESS = 0;
    static final int NEGATIVE = 1;
    static final int WRONG_CALL = 2;

    private final Terminal terminal;
    private final Injector services = Guice.createInjector();

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Runs one command, and gives its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        Main main = new Main(terminal);
        try {
            return DeepStack.call(() -> new CommandLine(main)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setColorScheme(CommandLine.Help.defaultColorScheme(
                            terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((failure, command, parsed) -> main.fail(failure))
                    .execute(arguments));
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            return main.fail(failure);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private int fail(Throwable failure) {
        Message reason = Message.of("call.failed", failure.getClass().getSimpleName());
        if (failure instanceof WrongCall wrong) {
            wrong.problems()
                    .forEach(problem -> terminal.err().println(new TextReport(catalogue(), false).format(problem)));
            wrong.reason()
                    .ifPresent(message ->
                            terminal.err().println("small: " + catalogue().text(message)));
            return WRONG_CALL;
        } else if (failure instanceof LimitExceeded exceeded) {
            reason = Limits.message(exceeded.limit());
        }
        terminal.err().println("small: " + catalogue().text(reason));
        return NEGATIVE;
    }

    Terminal terminal() {
        return terminal;
    }

    Catalogue catalogue() {
        return Catalogue.english();
    }

    TextReport textReport() {
        return new TextReport(catalogue(), terminal.colour());
    }

    Checker checker() {
        return services.getInstance(Checker.class);
    }

    /** Loads the language that an argument names. */
    Languages.Result load(String nameOrFile) {
        Origin origin = Languages.find(nameOrFile, Optional.of(Path.of("")))
                .orElseThrow(() -> new WrongCall(Nearest.closeTo(nameOrFile, Languages.bundled())
                        .map(near -> Message.of("call.near-language", nameOrFile, near))
                        .orElse(Message.of("call.no-language", nameOrFile))));
        return services.getInstance(Languages.class).load(origin);
    }

    /** As {@link #load}, for commands that cannot go on without the language. */
    LoadedLanguage language(String nameOrFile) {
        Languages.Result result = load(nameOrFile);
        if (result instanceof Languages.Broken broken) {
            throw new WrongCall(broken.problems());
        }
        return ((Languages.Loaded) result).language();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "small " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
