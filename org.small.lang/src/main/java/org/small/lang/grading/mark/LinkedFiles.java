package org.small.lang.grading.mark;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.answer.layout.MarkupFiles;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part.Justification;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Neighbours;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.Document;

/** Lets the LaTeX and Typst files of one submission find each other, and the definitions beside the sheet. */
final class LinkedFiles {
    private final Sheet sheet;
    private final List<Source> files;
    private final Work work;

    private LinkedFiles(Sheet sheet, List<Source> files, Work work) {
        this.sheet = sheet;
        this.files = files;
        this.work = work;
    }

    /** The files to mark. A package is none, and a part of a document is marked where it is included. */
    static List<Source> answers(Sheet sheet, List<Source> files, Work work) {
        LinkedFiles links = new LinkedFiles(sheet, files, work);
        Set<Source> parts = new HashSet<>();
        for (Source file : files) {
            if (files.size() > 1 && MarkupFiles.isDocument(file.name())) {
                MarkupFiles.partsOf(links.linked(file), work.limits())
                        .forEach(path -> links.own(file, path).ifPresent(parts::add));
            }
        }
        return files.stream()
                .filter(file -> !parts.contains(file) && !MarkupFiles.isPackage(file.name()))
                .map(links::linked)
                .toList();
    }

    private Source linked(Source file) {
        return file.with(new Neighbours() {
            @Override
            public Optional<Source> own(String path) {
                return LinkedFiles.this.own(file, path);
            }

            @Override
            public Optional<Source> lent(String path) {
                return sheet.source().neighbour(path).filter(it -> MarkupFiles.isPackage(path) || !hasSteps(it));
            }
        });
    }

    /** A platform may have dropped the folders, and put the student's name in front of the file's. */
    private Optional<Source> own(Source asking, String path) {
        String beside = asking.name().substring(0, asking.name().lastIndexOf('/') + 1) + path;
        Pattern renamed = Pattern.compile("(?s)(?:.*[/_])?" + Pattern.quote(path.substring(path.lastIndexOf('/') + 1)));
        return files.stream()
                .filter(it -> it.name().equals(beside))
                .findFirst()
                .or(() -> files.stream()
                        .filter(it ->
                                !it.equals(asking) && renamed.matcher(it.name()).matches())
                        .findFirst());
    }

    /** A file that shows a derivation may be the teacher's solution, so not even its definitions are lent. */
    private boolean hasSteps(Source file) {
        return BlockCutter.cut(Document.of(file, work), new SheetLanguages(sheet)).blocks().stream()
                .anyMatch(block -> block instanceof Block.Derivation derivation && hasStep(derivation));
    }

    private static boolean hasStep(Block.Derivation derivation) {
        return derivation.parts().stream().anyMatch(Justification.class::isInstance);
    }
}
