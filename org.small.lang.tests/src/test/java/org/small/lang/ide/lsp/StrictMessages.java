package org.small.lang.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Passes on a server's output while it is nothing but messages, and ends at the first byte that is not. VS Code stops
 * a server for such a byte, while LSP4J's reader skips it.
 */
final class StrictMessages extends InputStream {

    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d{1,9})\r\n(Content-Type: .+\r\n)?\r\n");

    private final InputStream server;
    private InputStream message = InputStream.nullInputStream();
    private volatile Optional<String> fault = Optional.empty();

    StrictMessages(InputStream server) {
        this.server = new BufferedInputStream(server);
    }

    /** What came in the place of a message. */
    Optional<String> fault() {
        return fault;
    }

    @Override
    public int read() throws IOException {
        int next = message.read();
        if (next < 0 && fault.isEmpty()) {
            message = nextMessage();
            return message.read();
        }
        return next;
    }

    private InputStream nextMessage() throws IOException {
        StringBuilder header = new StringBuilder();
        Matcher whole = HEADER.matcher(header);
        while (!whole.reset().matches()) {
            int next = whole.hitEnd() ? server.read() : -1;
            if (next < 0) {
                return end(header.toString());
            }
            header.append((char) next);
        }
        int length = Integer.parseInt(whole.group(1));
        byte[] body = server.readNBytes(length);
        String text = new String(body, StandardCharsets.UTF_8);
        if (body.length < length || !isMessage(text)) {
            return end(header + text);
        }
        return new SequenceInputStream(
                new ByteArrayInputStream(header.toString().getBytes(StandardCharsets.US_ASCII)),
                new ByteArrayInputStream(body));
    }

    private static boolean isMessage(String text) {
        try {
            return JsonParser.parseString(text) instanceof JsonObject json && json.has("jsonrpc");
        } catch (JsonParseException broken) {
            return false;
        }
    }

    private InputStream end(String rest) throws IOException {
        if (!rest.isEmpty()) {
            fault = Optional.of(rest + new String(server.readNBytes(server.available()), StandardCharsets.UTF_8));
        }
        return InputStream.nullInputStream();
    }
}
