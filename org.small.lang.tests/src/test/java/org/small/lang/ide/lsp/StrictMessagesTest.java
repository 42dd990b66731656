package org.small.lang.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests' client must notice what a real one would stop at. */
class StrictMessagesTest {

    private static final String MESSAGE = "Content-Length: 26\r\n\r\n{\"jsonrpc\":\"2.0\",\"a\":\"σ\"}";

    private static StrictMessages reading(String output) {
        return new StrictMessages(new ByteArrayInputStream(output.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void messagesPass() throws IOException {
        StrictMessages messages = reading(MESSAGE + MESSAGE);
        assertThat(messages.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo(MESSAGE + MESSAGE);
        assertThat(messages.fault()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n",
                "ERROR: failed\r\n",
                "Content-Length: 2\n\n{}",
                "Content-Length: 2\r\n\r\n{}",
                "Content-Length: 99\r\n\r\n{\"jsonrpc\":\"2.0\"}"
            })
    void anythingElseIsAFault(String stray) throws IOException {
        for (String output : new String[] {MESSAGE + stray, MESSAGE + stray + MESSAGE}) {
            StrictMessages messages = reading(output);
            assertThat(messages.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo(MESSAGE);
            assertThat(messages.fault().orElseThrow()).startsWith(stray);
        }
    }
}
