package org.small.lang.answer.layout;

import java.util.List;
import java.util.Optional;
import org.small.lang.answer.written.Block;

/** Reads one kind of block, or one form of derivation. {@link BlockCutter} lists them. */
public interface BlockReader {

    /** One or more blocks, and the offset in the plain text at which they end. */
    record Read(List<Block> blocks, int end) {}

    /** Nothing, if what starts at this offset of the plain text is of another kind. */
    Optional<Read> read(Lines lines, int start, List<Block> above);
}
