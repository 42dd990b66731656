package org.small.lang.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.small.lang.Fixtures;
import org.small.lang.check.Checker;
import org.small.lang.check.LanguageChoice;
import org.small.lang.model.text.Decoder;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.MemoryFiles;
import org.small.lang.notation.source.SyntaxErrors;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.ItemSplitter;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.Origin;

/** Runs each stage on one input, and asserts what must hold of any input. */
final class Probes {
    /** Between them: blocks and states, an ambiguous grammar, words, and ML's juxtaposition. */
    static final List<String> TERM_LANGUAGES = List.of("java-blocks", "exp-simple", "grammar-anbn", "copl-evalml4");

    private static final Path TEACHERS = Fixtures.CASES.resolve("teacher");
    private static final Path FUZZED = TEACHERS.resolve("fuzzed.rules");
    private static final List<Path> TEACHERS_FILES = Fixtures.files(TEACHERS, ".rules");
    private static final Checker CHECKER = new Checker(new Languages(caseFiles()));

    /** The teacher's case files alone, so that no made-up `use` reads anything else from the disk. */
    private static MemoryFiles caseFiles() {
        MemoryFiles files = new MemoryFiles();
        TEACHERS_FILES.forEach(file -> files.put(file, Fixtures.read(file)));
        return files;
    }

    private Probes() {}

    static void decode(byte[] bytes) {
        if (Decoder.decode(bytes) instanceof Decoder.Decoded decoded) {
            PlainText plain = PlainText.of(decoded.text());
            int previous = 0;
            for (int i = 0; i < plain.text().length(); i++) {
                Span span = plain.original(i, i + 1);
                if (span.start() < previous
                        || span.end() < span.start()
                        || span.end() > decoded.text().length()) {
                    throw new AssertionError("character " + i + " is out of place, at " + span);
                }
                previous = span.start();
            }
        }
    }

    /** {@link Document#outline} itself throws on a syntax error of Xtext's. */
    static Consumer<String> outline(Function<Document, EObject> parser) {
        return text -> assertThat(NodeModelUtils.getNode(parser.apply(Document.of(source(text), Fixtures.WORK)))
                        .getRootNode()
                        .getTotalLength())
                .as("characters that are in some token")
                .isEqualTo(text.length());
    }

    static void parse(String text) {
        Document document = Document.of(source(text), Fixtures.WORK);
        for (String name : TERM_LANGUAGES) {
            Grammar grammar = Fixtures.language(name).grammar();
            TermParser parser = new TermParser(
                    grammar,
                    grammar.variables(),
                    grammar.tokenizer().tokens(document.plain(), new Span(0, text.length())),
                    Fixtures.WORK);
            for (ItemSplitter.Item item : ItemSplitter.split(parser)) {
                if (item instanceof ItemSplitter.Unparsed unparsed) {
                    assertWorded(new SyntaxErrors(document, grammar.vocabulary()).describe(unparsed.error()));
                } else if (item instanceof ItemSplitter.Parsed parsed) {
                    assertThat(parsed.tree().term()).isNotNull();
                    assertThat(parsed.tree().span().end()).isBetween(0, text.length());
                }
            }
        }
    }

    static void load(String text) {
        if (new Languages(caseFiles().put(FUZZED, text)).load(new Origin.OnDisk(FUZZED))
                instanceof Languages.Broken broken) {
            assertThat(broken.problems()).isNotEmpty().allSatisfy(Probes::assertWorded);
        }
    }

    static void check(String text) {
        check("fuzzed", text);
    }

    /** The name of a file can decide how it is read. */
    static void check(String name, String text) {
        CHECKER.check(new Source(name, text), new LanguageChoice.Named(Optional.of(TEACHERS)))
                .diagnostics()
                .forEach(Probes::assertWorded);
    }

    /** A finding must be printable, with its place, and must not be a fault of Small's own. */
    private static void assertWorded(Diagnostic finding) {
        Catalogue english = Catalogue.english();
        assertThat(finding.code())
                .as(
                        "%s %s %s %s %s",
                        english.text(finding.message()),
                        english.label(finding),
                        english.help(finding),
                        finding.source().excerpt(finding.span()),
                        finding.end())
                .isNotEqualTo(Code.INTERNAL_ERROR);
    }

    private static Source source(String text) {
        return new Source("fuzzed", text);
    }
}
