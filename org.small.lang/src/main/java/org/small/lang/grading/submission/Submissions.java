package org.small.lang.grading.submission;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.small.lang.model.limit.Limits;

/** A class's submissions. Their files can be read until it is closed. */
public final class Submissions implements Closeable {
    private final String name;
    private final List<Upload> uploads;
    private final Closeable archive;
    private final Limits limits;

    private Submissions(String name, List<Upload> uploads, Closeable archive, Limits limits) {
        this.limits = limits;
        this.name = name;
        this.uploads = uploads;
        this.archive = archive;
    }

    /** Takes a folder or an archive. */
    public static Submissions open(Path path, Limits limits) throws IOException {
        String name = Normalizer.normalize(
                Objects.toString(path.toAbsolutePath().normalize().getFileName(), ""), Normalizer.Form.NFC);
        if (Files.isDirectory(path)) {
            return new Submissions(name, Uploads.inFolder(path), () -> {}, limits);
        }
        if (name.matches("(?is).*\\.(tar|tgz|tar\\.gz)")) {
            List<Upload> entries = Uploads.packedIn(new Upload(name, () -> Files.newInputStream(path)), limits);
            if (entries.isEmpty()) {
                throw new IOException("nothing could be unpacked from " + name);
            }
            return new Submissions(PlainNames.stem(name), entries, () -> {}, limits);
        }
        ZipFile archive = ZipFile.builder().setPath(path).get();
        return new Submissions(PlainNames.stem(name), Uploads.inArchive(archive, limits), archive, limits);
    }

    /**
     * Finds the students, or throws {@link UnclearLayout}.
     *
     * @param layout empty to recognise it
     * @param answered gives the exercises that some files answer
     */
    public Roster roster(Optional<Layout> layout, Function<List<Upload>, Set<String>> answered) {
        return uploads.isEmpty()
                ? new Roster(Layout.PLAIN, List.of(), List.of())
                : new Owners(layout, answered, limits).roster(name, uploads, 0);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
