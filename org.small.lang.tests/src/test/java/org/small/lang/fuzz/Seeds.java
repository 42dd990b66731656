package org.small.lang.fuzz;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.Fixtures;

/** The inputs that the fuzzer starts from, made of the case files. */
final class Seeds {
    static final int LONGEST = 4096;

    private static final int SAMPLE = 16;
    private static final int LONGEST_IN_SAMPLE = 1024;
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-32LE-BOM", "windows-1252");
    private static final Pattern WORD = Pattern.compile("\\\\?[a-zA-Z]{2,20}|[^\\p{ASCII}]|\\p{Punct}{2,3}");

    private Seeds() {}

    private static Stream<String> texts(String ending) {
        return Stream.of(Fixtures.CASES, Fixtures.ROOT.resolve("languages"), Fixtures.ROOT.resolve("exercises"))
                .flatMap(folder -> Fixtures.files(folder, ending).stream())
                .map(Fixtures::read);
    }

    private static List<byte[]> bytes(Stream<String> texts) {
        return texts.distinct()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    static List<byte[]> files(String ending) {
        return bytes(texts(ending));
    }

    /** Each exercise of a form's case file, under the lines that the file starts with. */
    static List<byte[]> exercises(String form) {
        List<String> pieces = List.of(Fixtures.read(Fixtures.CASES.resolve("forms/" + form + ".deriv"))
                .split("(?m)^(?=exercise)"));
        return bytes(pieces.stream().skip(1).map(it -> (pieces.get(0) + it).replaceAll(" *//.*", "")));
    }

    /** A few short seeds, evenly spread, for the short pass. */
    static List<byte[]> sample(List<byte[]> seeds) {
        List<byte[]> small =
                seeds.stream().filter(seed -> seed.length <= LONGEST_IN_SAMPLE).toList();
        return IntStream.range(0, SAMPLE)
                .mapToObj(i -> small.get(i * small.size() / SAMPLE))
                .toList();
    }

    static List<byte[]> encodings() {
        List<String> texts = texts(".deriv").toList();
        return IntStream.range(0, texts.size())
                .mapToObj(i -> texts.get(i).getBytes(Charset.forName(ENCODINGS.get(i % ENCODINGS.size()))))
                .toList();
    }

    /** Lines of rules and of derivations, in the languages whose term parsers are fuzzed. */
    static List<byte[]> stretches() {
        return bytes(Stream.concat(texts(".rules"), texts(".deriv"))
                .filter(text -> Probes.TERM_LANGUAGES.stream()
                        .anyMatch(name -> text.contains("use " + name) || text.contains("language " + name)))
                .flatMap(String::lines)
                .map(line -> line.replaceAll("\\([^()]*\\):| by .*", "").strip()));
    }

    /** Keywords and symbols in libFuzzer's format: changing single bytes would seldom spell `⟦` or `assume`. */
    static List<String> dictionary() {
        return Stream.of(".deriv", ".rules", ".sheet", ".tex", ".typ")
                .flatMap(Seeds::texts)
                .flatMap(text -> WORD.matcher(text.replaceAll("//.*|\".*\"", ""))
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(word -> word.getValue() > 2 || !word.getKey().matches("[a-zA-Z]+"))
                .map(Map.Entry::getKey)
                .sorted()
                .map(word ->
                        '"' + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(StandardCharsets.UTF_8)) + '"')
                .toList();
    }
}
