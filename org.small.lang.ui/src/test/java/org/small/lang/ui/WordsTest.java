package org.small.lang.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every word that the plug-in shows is there in English and in Italian. */
class WordsTest {
    private static final Path RESOURCES = Path.of("src/main/resources");

    @Test
    void theCodesWordsAreInBothLanguages() throws IOException {
        assertBothHave(
                "org/small/lang/ui/words",
                Stream.of(Words.class.getDeclaredFields()).map(Field::getName).collect(Collectors.toSet()));
    }

    @Test
    void theExtensionsWordsAreInBothLanguages() throws IOException {
        assertBothHave(
                "OSGI-INF/l10n/bundle", matches("(?<=\"%)[^\"]+", Files.readString(RESOURCES.resolve("plugin.xml"))));
    }

    private static void assertBothHave(String name, Set<String> keys) throws IOException {
        Properties english = read(name + ".properties");
        Properties italian = read(name + "_it.properties");
        assertEquals(keys, english.stringPropertyNames());
        assertEquals(keys, italian.stringPropertyNames());
        for (String key : keys) {
            assertEquals(
                    matches("\\{\\d}", english.getProperty(key)), matches("\\{\\d}", italian.getProperty(key)), key);
        }
    }

    /** As ASCII, since Eclipse does not read these files as UTF-8 everywhere. */
    private static Properties read(String file) throws IOException {
        Properties words = new Properties();
        words.load(new StringReader(Files.readString(RESOURCES.resolve(file), StandardCharsets.US_ASCII)));
        return words;
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
