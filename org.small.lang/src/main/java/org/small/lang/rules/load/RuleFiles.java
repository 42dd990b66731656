package org.small.lang.rules.load;

import java.nio.file.Files;
import java.nio.file.Path;
import org.small.lang.notation.source.SourceFiles;

/** Where rule files are read from. An editor puts its unsaved texts before the disk's. */
public interface RuleFiles {

    RuleFiles DISK = new RuleFiles() {
        @Override
        public boolean exists(Path file) {
            return Files.isRegularFile(file);
        }

        @Override
        public SourceFiles.Result read(Path file) {
            return SourceFiles.read(file, file.toString());
        }
    };

    boolean exists(Path file);

    SourceFiles.Result read(Path file);
}
