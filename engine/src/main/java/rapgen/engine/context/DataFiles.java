package rapgen.engine.context;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The data that a run has read, so that a change to it is noticed. */
public final class DataFiles {
    private final Map<Path, DataFile> files = new ConcurrentHashMap<>();
    private volatile boolean database;

    DataFile note(String name, Path path) {
        return files.computeIfAbsent(path, unused -> DataFile.at(name, path));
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
