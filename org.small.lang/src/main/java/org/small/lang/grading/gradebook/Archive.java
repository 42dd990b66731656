package org.small.lang.grading.gradebook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a ZIP archive whose bytes depend only on what is put in it. */
final class Archive implements Closeable {
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int READABLE = 0100644;
    private static final int EXECUTABLE = 0100755;

    private final ZipArchiveOutputStream zip;

    Archive(Path file) throws IOException {
        zip = new ZipArchiveOutputStream(file);
    }

    void add(String name, Path file) throws IOException {
        add(name, Files.readAllBytes(file), READABLE);
    }

    void addScript(String name, String text) throws IOException {
        add(name, text.getBytes(StandardCharsets.UTF_8), EXECUTABLE);
    }

    private void add(String name, byte[] bytes, int mode) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(NO_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setUnixMode(mode);
        zip.putArchiveEntry(entry);
        zip.write(bytes);
        zip.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
