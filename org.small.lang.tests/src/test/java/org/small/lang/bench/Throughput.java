package org.small.lang.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.small.lang.Fixtures;

/** The time of whole commands. Each run's output is checked, so that a fast failure is not taken for speed. */
record Throughput(Timing timing, Workloads workloads) {
    private static final String HEAP = "-Xmx512m";
    private static final int CLASS = 10_000;
    private static final int TURNS = 12_000;
    private static final int TERMS = 50_000;
    private static final int REPEATS = 7;

    private Timing.Cost run(String expected, Object... arguments) throws IOException {
        Timing.Cost cost = timing.small(
                HEAP, Arrays.stream(arguments).map(Object::toString).toList());
        if (!cost.output().contains(expected)) {
            throw new IllegalStateException(
                    cost.output().substring(Math.max(0, cost.output().length() - 500)));
        }
        return cost;
    }

    private static void say(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }

    private static long averageBytes(Path folder) {
        return Math.round(Fixtures.files(folder, ".deriv").stream()
                .mapToLong(it -> it.toFile().length())
                .average()
                .orElseThrow());
    }

    void oneFile() throws IOException {
        List<Timing.Cost> costs = new ArrayList<>();
        while (costs.size() < REPEATS) {
            costs.add(run(": correct", "check", Fixtures.ROOT.resolve("exercises/homework/solution.deriv")));
        }
        costs.sort(Comparator.comparing(Timing.Cost::starts));
        say(
                "a start: %.3f s%ncheck, one homework file (median of %d): %s",
                timing.start(), REPEATS, costs.get(REPEATS / 2));
    }

    void wholeClass() throws IOException {
        Path students = workloads.students(CLASS);
        say("%d submissions of %d bytes", CLASS, averageBytes(students));
        say("  check: %s", run("0 incomplete", "check", students));
        Timing.Cost marks = grade(CLASS, "--no-feedback");
        Timing.Cost all = grade(CLASS, "--locale=en");
        say(
                "  grade --no-feedback: %s%n  grade: %s, of which the pages take %.2f s",
                marks, all, all.seconds() - marks.seconds());
    }

    private Timing.Cost grade(int count, String option) throws IOException {
        return run(
                Integer.toString(count),
                "grade",
                workloads.sheet(),
                workloads.students(count),
                option,
                "--out",
                Files.createTempDirectory(workloads.sheet().getParent(), "results"));
    }

    void pdfs(PdfClass pdfs) throws IOException {
        Timing.Cost cost = run("class.html", "grade", pdfs.sheet(), pdfs.students(), "--out", pdfs.results());
        if (pdfs.fullMarks() != PdfClass.STUDENTS) {
            throw new IllegalStateException(cost.output());
        }
        say("%d three-page PDFs in a heap of 512 MB: %s", PdfClass.STUDENTS, cost);
    }

    void besideCopl(Optional<Path> checker) throws IOException {
        Path trees = workloads.trees(CLASS);
        Timing.Cost own = run(CLASS + " correct", "check", "--language", "copl-evalml3", trees);
        say("%d CoPL files of %d bytes%n  check: %s", CLASS, averageBytes(trees), own);
        checker.ifPresent(program -> {
            // xargs starts a process much faster than Java does.
            ProcessBuilder each = new ProcessBuilder(
                            "sh",
                            "-c",
                            "ls | xargs -n 1 -P \"$1\" \"$0\" -game EvalML3 > /dev/null",
                            program.toAbsolutePath().toString(),
                            Integer.toString(Runtime.getRuntime().availableProcessors()))
                    .directory(trees.toFile());
            double seconds = Timing.seconds(() -> {
                if (Timing.status(each) != 0) {
                    throw new IllegalStateException("CoPL's checker refused a file");
                }
            });
            say("  CoPL's checker: %.2f s; Small has %.2f times its throughput", seconds, seconds / own.seconds());
        });
    }

    void growth() throws IOException {
        compare(
                "steps",
                run(": correct", "check", workloads.chain(TURNS / 10)),
                run(": correct", "check", workloads.chain(TURNS)));
        compare(
                "length of a phrase",
                run(": correct", "check", workloads.phrase(TERMS / 10)),
                run(": correct", "check", workloads.phrase(TERMS)));
        compare("students", grade(CLASS / 10, "--locale=en"), grade(CLASS, "--locale=en"));
    }

    private static void compare(String what, Timing.Cost small, Timing.Cost large) {
        say(
                "ten times the %s: %.1f times the time (%.2f s to %.2f s), %.1f times the heap (%d MB to %d MB)",
                what,
                large.seconds() / small.seconds(),
                small.seconds(),
                large.seconds(),
                (double) large.heap() / small.heap(),
                small.heap(),
                large.heap());
    }
}
