package org.small.lang.grading.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.small.lang.model.limit.Limits;

/**
 * Files without the folders that enclose them all.
 *
 * @param folders those folders, the outermost first
 */
record Unwrapped(List<String> folders, List<Upload> inside) {

    static Unwrapped of(List<Upload> uploads) {
        List<String> folders = new ArrayList<>();
        List<Upload> inside = uploads;
        for (Optional<String> next = onlyFolder(inside); next.isPresent(); next = onlyFolder(inside)) {
            folders.add(next.get());
            inside = under(next.get(), inside);
        }
        return new Unwrapped(folders, inside);
    }

    /** The folder that holds everything that counts, if there is one. */
    private static Optional<String> onlyFolder(List<Upload> uploads) {
        List<String> tops = uploads.stream()
                .filter(Unwrapped::counts)
                .map(it -> it.path().substring(0, it.path().indexOf('/') + 1))
                .distinct()
                .limit(2)
                .toList();
        return tops.size() == 1 && !tops.get(0).isEmpty()
                ? Optional.of(tops.get(0).replace("/", ""))
                : Optional.empty();
    }

    private static boolean counts(Upload upload) {
        return !PlainNames.isTeachers(upload) && !upload.startsSpare();
    }

    static List<Upload> under(String folder, List<Upload> uploads) {
        String prefix = folder + "/";
        return uploads.stream()
                .filter(it -> it.path().startsWith(prefix) && !it.path().equals(prefix))
                .map(it -> it.named(it.path().substring(prefix.length())))
                .toList();
    }

    /** If an archive is all there is, its entries, as if it were one more enclosing folder. Otherwise none. */
    List<Upload> unpacked(Limits limits) {
        List<Upload> files = inside.stream().filter(Unwrapped::counts).toList();
        if (files.size() != 1) {
            return List.of();
        }
        String prefix = folders.stream().map(folder -> folder + "/").collect(Collectors.joining())
                + PlainNames.stem(files.get(0).path()) + "/";
        return Uploads.packedIn(files.get(0), limits).stream()
                .map(it -> it.named(prefix + it.path()))
                .toList();
    }
}
