package org.small.lang.ide;

import java.util.List;
import org.small.lang.model.text.Edit;

/** What comes of giving a label another name. */
public sealed interface Renaming {

    record Done(List<Edit> edits) implements Renaming {}

    record Refused(String reason) implements Renaming {}
}
