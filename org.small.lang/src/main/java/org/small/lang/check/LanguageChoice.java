package org.small.lang.check;

import java.nio.file.Path;
import java.util.Optional;
import org.small.lang.rules.load.LoadedLanguage;

/** Decides which language the derivations of a file are in. */
public sealed interface LanguageChoice {
    /** This one, whatever the file says. */
    record Fixed(LoadedLanguage language) implements LanguageChoice {}

    /** The one that the file names: a rule file in this folder, or else a bundled language. */
    record Named(Optional<Path> folder) implements LanguageChoice {}
}
