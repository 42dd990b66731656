package org.small.lang.cli;

import java.io.IOException;
import org.small.lang.check.Report;

/** Writes the reports of a run one by one, so that none has to be kept. */
interface ReportWriter {
    void add(Report report) throws IOException;

    void finish() throws IOException;
}
