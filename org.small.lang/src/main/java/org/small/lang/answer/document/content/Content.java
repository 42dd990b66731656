package org.small.lang.answer.document.content;

import java.util.List;
import java.util.Set;
import org.small.lang.model.text.Place;

/** All that a reader found in a document. The unit is what the places of its paragraphs count. */
public record Content(List<Block> blocks, Place.Unit unit, Set<Doubt> doubts) {}
