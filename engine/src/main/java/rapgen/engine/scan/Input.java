package rapgen.engine.scan;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.datafile.InputRead;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordSource;
import rapgen.problem.PassingFailure;
import rapgen.problem.Wording;

/**
 * All records of a definition: those of its table, or of its files one after another. One file is open at a time, and
 * the threads that read it must all be at rest when the next is opened.
 */
public final class Input implements Closeable {
    /** A place has the number of its file above these bits, and its line, row or record within them. */
    private static final int POSITION_BITS = 48;

    private final FileDefinition file;
    private final RunContext context;
    /** None for a database, a report or a union. */
    private final List<DataFile> files;

    private final List<Reader> readers = new ArrayList<>();
    private final List<Part> finished = new ArrayList<>();
    private RecordSource source;
    private int current;
    private long records;
    private long numbersTaken;

    /** A file that has been read, and what its positions count. */
    private record Part(String name, String unit) {}

    public Input(FileDefinition file, RunContext context) throws IOException {
        this.file = file;
        this.context = context;
        this.files = file.storage() instanceof Storage.OnDisk disk ? InputFiles.of(file, disk, context) : List.of();
        this.source = files.isEmpty() ? Sources.open(file, context) : Sources.open(file, files.get(0), context);
    }

    /** One thread's records. They end with each file, and go on after {@link #next}. */
    public final class Reader implements Records {
        private final Set<Variable> wanted;
        private final CalcCompiler compiler;
        private FileScan scan;

        private Reader(Set<Variable> wanted, CalcCompiler compiler) {
            this.wanted = wanted;
            this.compiler = compiler;
            this.scan = ofCurrentFile();
        }

        private FileScan ofCurrentFile() {
            nameFile();
            return new FileScan(file, source, numbersTaken, wanted, compiler);
        }

        private void nameFile() {
            if (file.isSeveral() && wanted.contains(SpecialField.FI.variable())) {
                compiler.values().setText(compiler.slots().of(SpecialField.FI.variable()), fileAtHand());
            }
        }

        String unit() {
            return scan.unit();
        }

        long position() {
            return scan.position();
        }

        @Override
        public boolean load() {
            return scan.load();
        }

        @Override
        public boolean next() {
            return scan.next();
        }

        /** Where the current record is. Places rise through the input. */
        long place() {
            return ((long) finished.size() << POSITION_BITS) | scan.position();
        }
    }

    /** {@code wanted} may hold the variables of other files too. */
    public Reader reader(Set<Variable> wanted, CalcCompiler compiler) {
        Reader reader = new Reader(wanted, compiler);
        readers.add(reader);
        return reader;
    }

    /** Goes on from a file that has been read to its end. False if it was the last. */
    public boolean next() throws IOException {
        finished.add(new Part(source.name(), readers.get(0).unit()));
        if (source.nextFile()) {
            readers.forEach(Reader::nameFile);
            return true;
        }
        long inFile = 0;
        for (Reader reader : readers) {
            inFile += reader.scan.soundRecords();
            numbersTaken += reader.scan.soundRecords() + reader.scan.skippedRecords();
        }
        records += inFile;

        DataFile data = files.isEmpty() ? null : files.get(current);
        // The members of a union record themselves.
        if (file.members().isEmpty()) {
            context.dataFiles()
                    .record(
                            data == null
                                    ? new InputRead(file.shortname(), source.name(), null, null, inFile)
                                    : new InputRead(
                                            file.shortname(), data.name(), data.size(), data.modifiedAt(), inFile));
        }
        if (current + 1 >= files.size()) {
            requireEnough();
            return false;
        }
        source.close();
        source = Sources.open(file, files.get(++current), context);
        for (Reader reader : readers) {
            reader.scan = reader.ofCurrentFile();
        }
        return true;
    }

    /** The file at hand, as messages call it. */
    String name() {
        return source.name();
    }

    /** The file at hand, as #FI calls it: a data file's name, or else the shortname. */
    String fileAtHand() {
        if (source instanceof UnionSource union) {
            return union.fileAtHand();
        }
        return files.isEmpty() ? file.shortname() : files.get(current).name();
    }

    private void requireEnough() {
        int least = file.expected().minRecords();
        if (records < least && !context.sample().isLimited()) {
            throw new PassingFailure((files.size() > 1
                            ? "the " + files.size() + " files from "
                                    + files.get(0).name() + " on have "
                            : (file.members().isEmpty() ? source.name() : "the union") + " has ")
                    + Wording.count(records, "record") + ", and file " + file.shortname() + " has min-records: " + least
                    + ". Run the report again when the data is complete.");
        }
    }

    /** A place in a file that has been read, as in "0/sales.csv line 5". The name is left out if {@code other} has told it. */
    String described(long place, @Nullable Long other) {
        int index = (int) (place >> POSITION_BITS);
        Part part = finished.get(index);
        return (other != null && other >> POSITION_BITS == index ? "" : part.name() + " ") + part.unit() + " "
                + (place & ((1L << POSITION_BITS) - 1));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
