package org.small.lang.load;

import org.small.lang.language.Language;
import org.small.lang.syntax.Grammar;

/** A language with the grammar that reads it. Immutable, and shared between threads. */
public record LoadedLanguage(Language language, Grammar grammar, Listing listing) {}
