package rapgen.engine.read;

import java.io.IOException;
import rapgen.engine.datafile.Sample;
import rapgen.engine.scan.Records;

/** The first records of a file. */
record SampledRecords(Records all, Sample sample) implements Records {
    @Override
    public boolean load() throws IOException {
        return !sample.isCutShort() && all.load();
    }

    @Override
    public boolean next() throws IOException {
        return all.next() && sample.admit();
    }
}
