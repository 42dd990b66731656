package org.small.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares output with a file that a person has read. */
public final class Golden {
    private Golden() {}

    public static void assertMatches(String name, String actual) {
        assertMatches(Fixtures.CASES.resolve("golden").resolve(name), actual);
    }

    public static void assertMatches(Path file, String actual) {
        if ("rewrite".equals(System.getProperty("golden"))) {
            try {
                Files.writeString(file, actual);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        assertThat(actual).isEqualTo(Fixtures.read(file));
    }
}
