package org.small.lang;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.check.Checker;
import org.small.lang.check.LanguageChoice;
import org.small.lang.check.Report;
import org.small.lang.cli.Main;
import org.small.lang.cli.Terminal;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.Names;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/** What most tests need: the checker, the case files, and the command line. */
public final class Fixtures {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path JAR = ROOT.resolve("org.small.lang.cli/target/small.jar");
    public static final Path CASES = Path.of("src/test/resources");
    public static final Work WORK = Work.uncounted(Limits.STANDARD);
    public static final Languages LANGUAGES = new Languages();
    public static final Checker CHECKER = new Checker(LANGUAGES);

    /** What one command did. */
    public record Run(int status, String out, String err) {}

    private Fixtures() {}

    public static LoadedLanguage language(String name) {
        return ((Languages.Loaded) LANGUAGES.load(LANGUAGES
                        .find(name, Optional.of(CASES.resolve("teacher")))
                        .orElseThrow()))
                .language();
    }

    public static Report check(String text) {
        return check(text, Optional.empty());
    }

    public static Report check(String text, Optional<Path> folder) {
        return CHECKER.check(new Source("test.deriv", text), new LanguageChoice.Named(folder));
    }

    public static Report check(Path file) {
        return CHECKER.check(file, file.toString(), Optional.empty());
    }

    /** Each finding as "line key". */
    public static List<String> keys(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(it -> it.start().line() + " " + it.message().key())
                .toList();
    }

    /** The term that a text stands for, worked out, with σ and φ arbitrary. */
    public static Term term(LoadedLanguage language, Sort sort, String text) {
        Grammar grammar = language.grammar();
        Names names = new Names() {
            @Override
            public List<Meaning> meanings(String key) {
                return grammar
                        .vocabulary()
                        .sortOfVariable(key)
                        .filter(it ->
                                grammar.vocabulary().signature().bindings(it).isPresent())
                        .map(it -> grammar.meaning(new Unknown(key, it), it))
                        .stream()
                        .toList();
            }

            @Override
            public boolean mayBeIdentifier(String key) {
                return true;
            }
        };
        return term(grammar, names, sort, text);
    }

    public static Term term(Grammar grammar, Names names, Sort sort, String text) {
        return new TermParser(grammar, names, grammar.tokenizer().tokens(text), WORK)
                .whole(sort)
                .orElseThrow(() -> new AssertionError("does not parse: " + text))
                .term();
    }

    public static List<Path> files(Path folder, String ending) {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a command in this process. */
    public static Run small(String... arguments) {
        return smallIn("en", arguments);
    }

    public static Run smallIn(String systemLocale, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, false, systemLocale), arguments);
        return new Run(status, out.toString().replace("\r\n", "\n"), err.toString());
    }
}
