package rapgen.definition.report;

import java.util.Objects;
import rapgen.definition.file.Storage;

/** A report that is read as a file. It is no record, so that comparing two files never walks through all beneath them. */
public final class InnerReport implements Storage.OfReport.CheckedReport {
    private final Report report;

    public InnerReport(Report report) {
        this.report = report;
    }

    /** The report of a file that came from the catalog. */
    public static Report of(Storage.OfReport storage) {
        return ((InnerReport) Objects.requireNonNull(storage.report())).report;
    }
}
