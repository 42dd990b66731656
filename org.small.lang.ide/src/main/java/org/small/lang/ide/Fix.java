package org.small.lang.ide;

import java.util.List;
import org.small.lang.model.text.Edit;

/** Mends one problem. The edits do not overlap, and have offsets in the unchanged text. */
public record Fix(String title, Problem problem, List<Edit> edits) {}
