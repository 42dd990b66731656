package org.small.lang.grading.gradebook;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.small.lang.notation.message.Message;

/**
 * The tables of the previous run that the teacher has changed, and her own files that this run would replace. She may
 * have typed marks there, so a copy is kept.
 */
final class EditedTables {
    private final Path folder;
    /** The name of each one's copy, by its own. */
    private final Map<String, String> copies = new TreeMap<>();

    private final List<String> foreign;

    /** Takes the digests of the tables as they were written, and the names that only this run writes. */
    EditedTables(Path folder, Map<String, String> digests, List<String> fresh) throws IOException {
        this.foreign = fresh.stream()
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .toList();
        this.folder = folder;
        foreign.forEach(name -> copies.put(name, freeName(name)));
        for (Map.Entry<String, String> table : digests.entrySet()) {
            String name = table.getKey();
            if (ResultFolder.isOwn(folder, name)
                    && !digest(folder.resolve(name)).equals(table.getValue())) {
                copies.put(name, freeName(name));
            }
        }
    }

    private String freeName(String name) {
        for (int number = 1; ; number++) {
            String copy = name.replaceFirst("(?=\\.)", "-edited-" + number);
            if (!Files.exists(folder.resolve(copy), LinkOption.NOFOLLOW_LINKS)) {
                return copy;
            }
        }
    }

    /** Those of a run's own tables, for the next run to compare. */
    static Map<String, String> digests(ResultFolder results) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        for (String name : results.names()) {
            if (name.endsWith(".csv")) {
                digests.put(name, digest(results.find(name)));
            }
        }
        return digests;
    }

    private static String digest(Path file) throws IOException {
        return Hashing.sha256().hashBytes(Files.readAllBytes(file)).toString();
    }

    List<Message> warnings() {
        return copies.entrySet().stream()
                .map(it -> Message.of(
                        foreign.contains(it.getKey()) ? "earlier.foreign" : "earlier.edited",
                        it.getKey(),
                        it.getValue()))
                .toList();
    }

    void copyInto(ResultFolder results) throws IOException {
        for (Map.Entry<String, String> copy : copies.entrySet()) {
            Files.copy(folder.resolve(copy.getKey()), results.file(copy.getValue()));
        }
    }
}
