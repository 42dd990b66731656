package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.small.lang.Fixtures;

/** A sheet of 4 points in a scratch folder: hand in, grade, and read the results back. All names are invented. */
final class Classroom {
    static final String SHEET =
            "sheet \"Prova 1\"\nuse exp-state\nexercise 1 points 4\n  derive <1 + 2, {x |-> 0}> -> ?\n";
    static final String RIGHT =
            "let φ = {x ↦ 0}\n<1 + 2, φ>\n→ { (exp_+), (exp_n): <1, φ> → 1, (exp_n): <2, φ> → 2 }\n3\n";
    /** Earns 2.13. */
    static final String SLIP = RIGHT.replace("\n3", "\n4");

    /** A scan. */
    static final String PDF =
            Fixtures.read(Fixtures.ROOT.resolve("exercises/homework/sample-class/with-a-scan/es2.pdf"));

    private final Path folder;

    Classroom(Path folder) throws IOException {
        this.folder = folder;
        write("a.sheet", SHEET);
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    String write(String name, Object content) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.write(path(name), bytes(content)).toString();
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] raw ? raw : content.toString().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, ?> entries) throws IOException {
        return zip(entries, StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, ?> entries, Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, ?> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(bytes(entry.getValue()));
            }
        }
        return bytes.toByteArray();
    }

    Fixtures.Run grade(String submissions, String... options) {
        return Fixtures.small(Stream.concat(
                        Stream.of(
                                "grade",
                                path("a.sheet").toString(),
                                path(submissions).toString(),
                                "--out",
                                path("out").toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    /** Those of grades.json. */
    List<JsonObject> students() {
        return JsonParser.parseString(result("grades.json"))
                .getAsJsonObject()
                .getAsJsonArray("students")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Each student as "id name score". */
    List<String> scores() {
        return students().stream()
                .map(it -> it.get("id").getAsString() + " " + it.get("name").getAsString() + " " + it.get("score"))
                .toList();
    }

    String result(String name) {
        return Fixtures.read(path("out").resolve(name));
    }

    /** The bytes of every file of the results. */
    Map<Path, String> results() throws IOException {
        Map<Path, String> all = new TreeMap<>();
        for (Path file : Fixtures.files(path("out"), "")) {
            all.put(file, Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return all;
    }

    List<List<String>> table(String name, char separator) throws IOException {
        assertThat(result(name)).startsWith("\uFEFF");
        try (CSVParser parser = CSVParser.parse(
                result(name).substring(1),
                CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
            return parser.stream().map(CSVRecord::toList).toList();
        }
    }

    Map<String, String> archive(String name) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(path("out").resolve(name).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return entries;
    }
}
