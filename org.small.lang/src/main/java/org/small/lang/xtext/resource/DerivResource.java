package org.small.lang.xtext.resource;

import java.nio.file.Path;
import java.util.Optional;
import org.small.lang.answer.dsl.parser.LanguageAwareParser;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.rules.load.Languages;

/** A file of derivations. Its layout depends on its languages, so the parser is told where they are. */
public class DerivResource extends SmallResource {
    /** The blocks that the checker reads. Call it on a deep stack; it may pass a limit. */
    public WrittenAnswer written() {
        return BlockCutter.cut(document(), lookup(files()));
    }

    @Override
    protected void prepareParser() {
        if (getParser() instanceof LanguageAwareParser parser) {
            parser.setLanguages(lookup(new ResourceFiles(this)));
        }
    }

    private BlockCutter.LanguageLookup lookup(ResourceFiles files) {
        Languages languages = languages(files);
        Optional<Path> folder = files.folder();
        return (use, exercise) -> use.flatMap(name -> languages.named(name, folder, (span, problem) -> {}))
                .map(Languages.Loaded::language);
    }
}
