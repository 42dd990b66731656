package org.small.lang.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.small.lang.answer.dsl.DerivStandaloneSetup;
import org.small.lang.answer.dsl.outline.DerivFile;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.notation.source.OutlineParser;
import org.small.lang.rules.load.Languages;

/** What is fuzzed, and from which seeds. */
enum Target {
    DECODER(Probes::decode, Seeds::encodings),
    DERIV_OUTLINE(
            text(Probes.outline(new OutlineParser<>(DerivStandaloneSetup::new, DerivFile.class, "")::parse)),
            () -> Seeds.files(".deriv")),
    RULES_OUTLINE(text(Probes.outline(Languages::outline)), () -> Seeds.files(".rules")),
    SHEET_OUTLINE(text(Probes.outline(Sheets::outline)), () -> Seeds.files(".sheet")),
    TERMS(text(Probes::parse), Seeds::stretches),
    LOAD(text(Probes::load), () -> Seeds.files(".rules")),
    BARS(text(Probes::check), () -> Seeds.exercises("bars")),
    NUMBERED_LINES(text(Probes::check), () -> Seeds.exercises("numbered")),
    CALCULATIONS(text(Probes::check), () -> Seeds.exercises("calculations")),
    CHECK(text(Probes::check), () -> Seeds.files(".deriv")),
    LATEX(text(it -> Probes.check("fuzz.tex", it)), () -> Seeds.files(".tex")),
    TYPST(text(it -> Probes.check("fuzz.typ", it)), () -> Seeds.files(".typ"));

    private final Consumer<byte[]> probe;
    private final Supplier<List<byte[]>> seeds;

    Target(Consumer<byte[]> probe, Supplier<List<byte[]>> seeds) {
        this.probe = probe;
        this.seeds = seeds;
    }

    private static Consumer<byte[]> text(Consumer<String> probe) {
        return bytes -> probe.accept(new String(bytes, StandardCharsets.UTF_8));
    }

    /** Throws if the input shows a fault. False if it passed a limit, which is allowed. */
    boolean run(byte[] input) {
        try {
            return DeepStack.call(() -> {
                probe.accept(input);
                return true;
            });
        } catch (LimitExceeded allowed) {
            return false;
        }
    }

    List<byte[]> seeds() {
        return seeds.get();
    }
}
