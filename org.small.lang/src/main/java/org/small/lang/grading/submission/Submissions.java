package org.small.lang.grading.submission;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A class's submissions. Their files can be read until it is closed. */
public final class Submissions implements Closeable {
    private final List<Student> students;
    private final Closeable archive;

    private Submissions(List<Upload> uploads, Closeable archive) {
        this.students = Owners.students(uploads);
        this.archive = archive;
    }

    /** Takes a folder or a ZIP archive. */
    public static Submissions open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return new Submissions(Uploads.inFolder(path), () -> {});
        }
        ZipFile archive = ZipFile.builder().setPath(path).get();
        List<Upload> uploads = Uploads.inArchive(archive);
        // Zipping a folder puts everything under the folder's name, which is no student's.
        String wrapper =
                Normalizer.normalize(path.getFileName().toString(), Normalizer.Form.NFC)
                                .replaceFirst("(?i)\\.zip$", "") + "/";
        return new Submissions(
                uploads.stream().allMatch(it -> it.path().startsWith(wrapper))
                        ? uploads.stream()
                                .map(it -> it.named(it.path().substring(wrapper.length())))
                                .filter(it -> !it.path().isEmpty())
                                .toList()
                        : uploads,
                archive);
    }

    /** In the order of their names. */
    public List<Student> students() {
        return students;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
