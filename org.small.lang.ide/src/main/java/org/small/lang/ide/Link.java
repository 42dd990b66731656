package org.small.lang.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/**
 * Leads from a name to its definition. For a bundled language, the file is a read-only copy.
 *
 * @param file empty for the file that holds the name
 * @param source the text that the target is a span of
 */
public record Link(Span from, Optional<Path> file, Source source, Span target) {}
