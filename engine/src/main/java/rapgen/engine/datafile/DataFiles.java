package rapgen.engine.datafile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;

/** The data that a run has read, so that a change to it is noticed. */
public final class DataFiles {
    private final Map<Path, DataFile> files = new ConcurrentHashMap<>();
    private final Map<String, List<DataFile>> matches = new ConcurrentHashMap<>();
    private final Map<String, InputRead> inputs = new LinkedHashMap<>();
    private volatile boolean database;

    public DataFile note(String name, Path path) {
        return files.computeIfAbsent(path, unused -> DataFile.at(name, path));
    }

    /** Every reading of a pattern in one run gets the same files. */
    public List<DataFile> matching(UnitFile pattern, LogicalUnits units) {
        return matches.computeIfAbsent(
                pattern.toString(),
                unused -> units.find(pattern).stream()
                        .map(found -> note(found.name().toString(), found.path()))
                        .toList());
    }

    /** A count that is known stays. */
    public synchronized void record(InputRead input) {
        String key = input.shortname() + " " + input.name();
        if (input.records() != null || !inputs.containsKey(key)) {
            inputs.put(key, input);
        }
    }

    /** In the order in which they were first opened. */
    public synchronized List<InputRead> inputs() {
        return List.copyOf(inputs.values());
    }

    /** Takes over what an earlier attempt read. */
    public void adopt(DataFile file) {
        files.put(file.path(), file);
    }

    public void noteDatabase() {
        database = true;
    }

    /** Whether a later attempt can tell that the data is the same. */
    public boolean canBeCompared() {
        return !database;
    }

    public List<DataFile> all() {
        return List.copyOf(files.values());
    }

    public void requireUnchanged() {
        files.values().forEach(DataFile::requireUnchanged);
    }
}
