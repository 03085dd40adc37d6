package rapgen.engine.run;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import rapgen.disk.Disk;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.datafile.InputRead;
import rapgen.engine.pass.PassName;
import rapgen.engine.update.Replacement;

/**
 * What a finished pass leaves in the work folder, so that an attempt after a crash need not repeat it.
 *
 * @param files the work files that later passes need, by name, with a checksum of each
 * @param runs the names of the sorted runs, in order
 * @param warnings those about the data. Each attempt finds the others again
 * @param copy the changed copy of the main file, if the report writes
 */
record Checkpoint(
        PassName pass,
        Map<String, Long> files,
        List<String> runs,
        List<DataFile> data,
        List<InputRead> inputs,
        List<String> warnings,
        long read,
        long selected,
        Optional<Replacement> copy) {
    static final String FILE = "checkpoint";
    /** Version 1 lacks the inputs at the end, and before version 3 the read pass leaves no runs. A checkpoint of a later version is ignored, and its job starts again. */
    private static final int VERSION = 3;

    private static final int TEXTS_OF_INPUT = 5;

    static long checksum(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        byte[] buffer = new byte[(int) Math.min(Files.size(file) + 1, 1 << 16)];
        try (InputStream in = new FileInputStream(file.toFile())) {
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                crc.update(buffer, 0, read);
            }
        }
        return crc.getValue();
    }

    /** Whether its work files are whole. They are not forced to disk, so a power cut can have harmed them. */
    boolean hasWholeFiles(Path work) throws IOException {
        for (Map.Entry<String, Long> file : files.entrySet()) {
            if (!Files.exists(work.resolve(file.getKey()))
                    || checksum(work.resolve(file.getKey())) != file.getValue()) {
                return false;
            }
        }
        return true;
    }

    void write(Path work) throws IOException {
        Path fresh = work.resolve(FILE + ".new");
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(fresh.toFile())))) {
            out.writeInt(VERSION);
            out.writeUTF(pass.name());
            writeTexts(
                    files.entrySet().stream()
                            .flatMap(file ->
                                    Stream.of(file.getKey(), file.getValue().toString()))
                            .toList(),
                    out);
            writeTexts(runs, out);
            writeTexts(data.stream().flatMap(Checkpoint::texts).toList(), out);
            writeTexts(warnings, out);
            out.writeLong(read);
            out.writeLong(selected);
            writeTexts(
                    copy.stream()
                            .flatMap(found -> Stream.concat(
                                    texts(found.original()),
                                    Stream.of(found.copy().toString())))
                            .toList(),
                    out);
            writeTexts(inputs.stream().flatMap(Checkpoint::texts).toList(), out);
        }
        if (copy.isPresent()) {
            // Only this file can tell a later attempt that the main file may already be changed.
            Disk.force(fresh);
        }
        if (copy.isEmpty()) {
            // A rename over another file makes ext4 write the new one out at once.
            delete(work);
        }
        Files.move(fresh, work.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        if (copy.isPresent()) {
            Disk.forceFolderOf(fresh);
            Disk.forceFolderOf(work);
        }
    }

    static Optional<Checkpoint> read(Path work) throws IOException {
        if (!Files.exists(work.resolve(FILE))) {
            return Optional.empty();
        }
        try (DataInputStream in =
                new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(work.resolve(FILE))))) {
            int version = in.readInt();
            if (version < 1 || version > VERSION) {
                return Optional.empty();
            }
            PassName pass = PassName.valueOf(in.readUTF());
            List<String> sums = readTexts(in);
            Map<String, Long> files = IntStream.range(0, sums.size() / 2)
                    .boxed()
                    .collect(Collectors.toMap(i -> sums.get(2 * i), i -> Long.valueOf(sums.get(2 * i + 1))));
            List<String> runs = readTexts(in);
            List<String> data = readTexts(in);
            List<String> warnings = readTexts(in);
            long read = in.readLong();
            long selected = in.readLong();
            List<String> copy = readTexts(in);
            List<String> inputs = version == 1 ? List.of() : readTexts(in);
            return Optional.of(new Checkpoint(
                    pass,
                    files,
                    runs,
                    IntStream.range(0, data.size() / 3)
                            .mapToObj(i -> dataFile(data, 3 * i))
                            .toList(),
                    IntStream.range(0, inputs.size() / TEXTS_OF_INPUT)
                            .mapToObj(i -> input(inputs.subList(TEXTS_OF_INPUT * i, inputs.size())))
                            .toList(),
                    warnings,
                    read,
                    selected,
                    copy.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Replacement(dataFile(copy, 0), Path.of(copy.get(3))))));
        } catch (EOFException
                | UTFDataFormatException
                | IllegalArgumentException
                | DateTimeException harmedByAPowerCut) {
            return Optional.empty();
        }
    }

    static void delete(Path work) throws IOException {
        Files.deleteIfExists(work.resolve(FILE));
    }

    private static Stream<String> texts(DataFile file) {
        return Stream.of(file.name(), file.path().toString(), file.fingerprint());
    }

    private static Stream<String> texts(InputRead input) {
        return Stream.of(input.shortname(), input.name(), input.bytes(), input.modifiedAt(), input.records())
                .map(value -> Objects.toString(value, ""));
    }

    private static InputRead input(List<String> texts) {
        return new InputRead(
                texts.get(0),
                texts.get(1),
                texts.get(2).isEmpty() ? null : Long.valueOf(texts.get(2)),
                texts.get(3).isEmpty() ? null : Instant.parse(texts.get(3)),
                texts.get(4).isEmpty() ? null : Long.valueOf(texts.get(4)));
    }

    private static DataFile dataFile(List<String> texts, int at) {
        return new DataFile(texts.get(at), Path.of(texts.get(at + 1)), texts.get(at + 2));
    }

    private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}
