package rapgen.engine.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** An open zip archive. Names ignore case and the direction of slashes, and each entry is held against its checksum. */
public final class ZipArchive implements Closeable {
    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipEntry> files = new TreeMap<>();

    /** The name is the one that messages give. */
    public ZipArchive(String name, Path path) throws IOException {
        this.name = name;
        ZipLimits.checkEnd(name, path);
        try {
            // A name that is not marked as UTF-8 may be in any encoding, and this one refuses no byte.
            this.zip = new ZipFile(path.toFile(), ISO_8859_1);
        } catch (ZipException | IllegalArgumentException e) {
            throw new RunFailure(
                    String.valueOf(e.getMessage()).contains("encrypted")
                            ? name + " is a zip archive with a password. Save it without one."
                            : name + " is cut short, or is not a sound xlsx workbook, ods workbook or zip archive ("
                                    + e.getMessage() + "). Save it again.",
                    e);
        }
        try {
            // The end record's count may be too low.
            ZipLimits.checkFiles(name, zip.size());
        } catch (RunFailure e) {
            zip.close();
            throw e;
        }
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> files.put(key(entry.getName()), entry));
    }

    public static boolean startsAs(byte[] start) {
        return start.length >= 4
                && start[0] == 'P'
                && start[1] == 'K'
                && (start[2] == 3 || start[2] == 5)
                && start[3] == start[2] + 1;
    }

    private static String key(String entry) {
        return entry.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    public boolean has(String entry) {
        return files.containsKey(key(entry));
    }

    /** Whether its files are the parts of one office document. */
    public boolean isDocument() {
        return has("[Content_Types].xml") || has("xl/workbook.xml") || has("content.xml") || has("mimetype");
    }

    public InputStream open(String entry) throws IOException {
        return open(entry, () -> {});
    }

    /** An archive's one file, apart from what macOS and Windows add. Null if it is no archive, or is a document. */
    public static @Nullable InputStream openOnlyFile(String name, Path path) throws IOException {
        try (InputStream in = new FileInputStream(path.toFile())) {
            if (!startsAs(in.readNBytes(Integer.BYTES))) {
                return null;
            }
        }
        ZipArchive archive = new ZipArchive(name, path);
        InputStream only = null;
        try {
            only = archive.isDocument() ? null : archive.open(archive.onlyFile(), archive);
            return only;
        } finally {
            if (only == null) {
                archive.close();
            }
        }
    }

    private String onlyFile() {
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> !key(entry)
                        .matches("(?s).*/|__macosx/.*|(.*/)?(\\._[^/]*|\\.ds_store|thumbs\\.db|desktop\\.ini)"))
                .toList();
        if (names.size() != 1) {
            throw new RunFailure(name + " is a zip archive of " + Wording.count(names.size(), "file")
                    + (names.isEmpty() ? "" : ": ")
                    + Wording.list(names.stream().map(Wording::quote).toList())
                    + ". It must hold one data file and no other.");
        }
        return names.get(0);
    }

    private InputStream open(String entry, Closeable afterwards) throws IOException {
        ZipEntry found = files.get(key(entry));
        if (found == null) {
            throw new ZipException("it lacks " + Wording.quote(entry));
        }
        return new CheckedInputStream(zip.getInputStream(found), new CRC32()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int read = super.read(bytes, offset, length);
                if (read < 0 && getChecksum().getValue() != found.getCrc()) {
                    throw new ZipException("the checksum of " + Wording.quote(entry) + " is wrong");
                }
                return read;
            }

            @Override
            public void close() throws IOException {
                try (afterwards) {
                    super.close();
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
