package org.small.lang.answer.document.markup;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;

/** A ZIP archive in memory, which is what a Word or OpenDocument file is. It holds nothing that needs closing. */
public final class Zip {
    /** An archive also lists folders, and what git left behind. */
    public static final long ENTRIES_PER_FILE = 50;

    private static final byte[] ENTRY_MARK = {'P', 'K', 1, 2};
    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};

    private final ZipFile archive;
    private final Limits limits;
    private long unpacked;

    public Zip(byte[] bytes, Limits limits) throws IOException {
        this.limits = limits;
        /* To open an archive is to hold all its entries in memory. */
        long listed = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] == 'P' && startsWith(bytes, at, ENTRY_MARK))
                .count();
        limits.check(Limit.SUBMISSION_FILES, listed / ENTRIES_PER_FILE);
        archive = ZipFile.builder().setByteArray(bytes).get();
    }

    public static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 0, ZIP_MARK);
    }

    private static boolean startsWith(byte[] bytes, int at, byte[] mark) {
        return Arrays.equals(bytes, at, Math.min(bytes.length, at + mark.length), mark, 0, mark.length);
    }

    public ZipFile archive() {
        return archive;
    }

    /** Whether it is one document of an office suite, and not a folder of files. */
    public boolean isDocument() {
        return Stream.of("mimetype", "[Content_Types].xml", "word/document.xml").anyMatch(this::has);
    }

    boolean has(String part) {
        return archive.getEntry(part) != null;
    }

    List<String> parts(String pattern) {
        return Collections.list(archive.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    /** {@link Xml#NONE} if there is no such part. */
    Xml xml(String part) throws IOException {
        ZipArchiveEntry entry = archive.getEntry(part);
        if (entry == null) {
            return Xml.NONE;
        }
        try (InputStream in = new UnpackedStream(archive.getInputStream(entry), entry.getCompressedSize(), limits)) {
            byte[] bytes = in.readNBytes((int) (limits.of(Limit.SUBMISSION_BYTES) - unpacked) + 1);
            unpacked += bytes.length;
            limits.check(Limit.SUBMISSION_BYTES, unpacked);
            return Xml.parse(bytes, limits);
        }
    }
}
