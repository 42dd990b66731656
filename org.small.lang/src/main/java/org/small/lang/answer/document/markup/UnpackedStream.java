package org.small.lang.answer.document.markup;

import com.google.common.math.LongMath;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;

/** The bytes of an archive's entry, as long as they stay in proportion to its packed size. */
public final class UnpackedStream extends FilterInputStream {
    /** A small file may pack as well as it likes. */
    private static final long ALWAYS_ALLOWED = 1 << 20;

    private final Limits limits;
    private long left;

    public UnpackedStream(InputStream entry, long packedSize, Limits limits) {
        super(entry);
        this.limits = limits;
        this.left = Math.max(ALWAYS_ALLOWED, LongMath.saturatedMultiply(packedSize, limits.of(Limit.ARCHIVE_RATIO)));
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        count(Math.max(0, count));
        return count;
    }

    private void count(int bytes) {
        left -= bytes;
        if (left < 0) {
            throw limits.exceeded(Limit.ARCHIVE_RATIO);
        }
    }
}
