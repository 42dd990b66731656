package org.small.lang.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs the benchmarks. Its arguments are the parts to run, joined by commas, and the path of a CoPL checker or nothing.
 */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<String> parts = List.of(arguments[0].split(",", -1));
        Optional<Path> copl = Arrays.stream(arguments)
                .skip(1)
                .filter(it -> !it.isBlank())
                .findFirst()
                .map(Path::of);
        Path folder = Files.createTempDirectory("small-benchmark");
        try {
            Timing timing = new Timing(folder);
            Throughput throughput = new Throughput(timing, new Workloads(folder));
            Map<String, Part> all = new LinkedHashMap<>();
            all.put("start", throughput::oneFile);
            all.put("class", throughput::wholeClass);
            all.put("pdf", () -> throughput.pdfs(new PdfClass(folder)));
            all.put("copl", () -> throughput.besideCopl(copl));
            all.put("growth", throughput::growth);
            all.put("edits", () -> EditLatency.run(timing));
            for (Map.Entry<String, Part> part : all.entrySet()) {
                if (parts.contains("all") || parts.contains(part.getKey())) {
                    part.getValue().run();
                }
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private interface Part {
        void run() throws IOException;
    }
}
