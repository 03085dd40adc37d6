package rapgen.spool.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.config.style.Styles;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.spool.pdf.StyleCheck;

/**
 * Copies of the styles that jobs were queued with, so that a reprint is the same document. Each font, picture, PDF and
 * {@link StyleRecord} is named by the SHA-256 of its bytes, so it is there once and never changes.
 *
 * <p>A key is {@code NAME@DIGEST}, or the name of a style that is built in.
 */
public final class KeptStyles {
    /** So long a style stays after it was last asked for. By then its job is in the database, or never will be. */
    private static final Duration GRACE = Duration.ofDays(1);

    private static final String RECORD = ".json";
    private static final String LOCK = ".lock";
    private static final int MOST_REMEMBERED = 256;

    /** A file lock is held by a process, so threads need a lock of their own. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path folder;
    private final Clock clock;

    /** Spares each further job of a style the reading of its files. Used only under the lock. */
    private final Map<Original, String> digests = new HashMap<>();

    /** A style, with what tells that one of its files has changed. */
    private record Original(Style style, List<String> stamps) {}

    private interface Change<T> {
        T make() throws IOException;
    }

    KeptStyles(Path folder, Clock clock) {
        this.folder = folder.toAbsolutePath();
        this.clock = clock;
    }

    static String nameOf(String key) {
        return key.replaceFirst("@.*", "");
    }

    /** Gives the key of a copy that is on disk. Refuses a style whose files cannot be used. */
    public String keep(Style style) {
        if (Styles.builtIn(style.name()).isPresent()) {
            return style.name();
        }
        try {
            Original original = new Original(style, stamps(style));
            return style.name() + "@"
                    + alone(() -> {
                        String digest = digests.get(original);
                        if (digest == null || !Files.exists(recordOf(digest))) {
                            digest = copy(style);
                            if (digests.size() == MOST_REMEMBERED) {
                                digests.clear();
                            }
                            digests.put(original, digest);
                        }
                        renew(recordOf(digest));
                        return digest;
                    });
        } catch (IOException e) {
            throw RunFailure.of("cannot keep a copy of the style " + style.name() + " in " + folder, e);
        }
    }

    public Style get(String key) {
        Optional<Style> builtIn = Styles.builtIn(key);
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        try {
            return read(recordOf(key.substring(key.indexOf('@') + 1)));
        } catch (IOException e) {
            throw new RunFailure(
                    "cannot read the copy of the style " + nameOf(key) + " in " + folder + ": " + RunFailure.reason(e)
                            + ". Restore that folder from a backup, or fetch the file in a style that you name.",
                    e);
        }
    }

    /** Removes the styles that nothing has used for a day, and the files that only they had. */
    public void sweep(Predicate<String> isUsed) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        List<Path> unused = new ArrayList<>();
        for (Path record : records()) {
            if (isOld(record)) {
                if (isUsed.test("@" + record.getFileName().toString().replace(RECORD, ""))) {
                    renew(record);
                } else {
                    unused.add(record);
                }
            }
        }
        alone(() -> {
            for (Path record : unused) {
                // Once more under the lock: a job that is being queued has renewed it, and is not in the database yet.
                if (Files.exists(record) && isOld(record)) {
                    Files.delete(record);
                }
            }
            return deleteUnnamedFiles();
        });
    }

    /** Says whether it could tell which are named. */
    private boolean deleteUnnamedFiles() throws IOException {
        Set<Path> named = new HashSet<>(Set.of(folder.resolve(LOCK)));
        for (Path record : records()) {
            named.add(record);
            try {
                read(record).files().forEach(file -> named.add(file.path()));
            } catch (IOException | RunFailure damagedOrLater) {
                return false;
            }
        }
        for (Path file : Disk.list(folder)) {
            if (!named.contains(file)) {
                Files.deleteIfExists(file);
            }
        }
        return true;
    }

    /** The record comes last, so each that is there has its files. */
    private String copy(Style style) throws IOException {
        List<String> problems = StyleCheck.problems(style);
        if (!problems.isEmpty()) {
            throw new WrongCall("in the style " + style.name() + ", " + String.join(" ", problems));
        }
        Map<StyleFile, StyleFile> copies = new HashMap<>();
        for (StyleFile file : style.files()) {
            copies.put(file, new StyleFile(file.name(), Path.of(add(Files.newInputStream(file.path()), ""))));
        }
        String json = StyleRecord.write(style.withFiles(file -> Objects.requireNonNull(copies.get(file))));
        return add(new ByteArrayInputStream(json.getBytes(UTF_8)), RECORD);
    }

    private String add(InputStream content, String ending) throws IOException {
        Path draft = folder.resolve("draft");
        MessageDigest sha = sha256();
        try (InputStream in = new DigestInputStream(content, sha)) {
            Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
        }
        String digest = HexFormat.of().formatHex(sha.digest());
        Path target = folder.resolve(digest + ending);
        if (Files.exists(target) && Files.mismatch(draft, target) < 0) {
            Files.delete(draft);
        } else {
            Disk.force(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
        Disk.forceFolderOf(target);
        return digest;
    }

    private Style read(Path record) throws IOException {
        return StyleRecord.read(Files.readString(record))
                .withFiles(file -> new StyleFile(file.name(), folder.resolve(file.path())));
    }

    private <T> T alone(Change<T> change) throws IOException {
        THREADS.lock();
        try {
            if (!Files.isDirectory(folder)) {
                Disk.forceFolderOf(Files.createDirectories(folder));
            }
            try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE)) {
                lock.lock();
                return change.make();
            }
        } finally {
            THREADS.unlock();
        }
    }

    private List<Path> records() throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> file.toString().endsWith(RECORD))
                .toList();
    }

    private Path recordOf(String digest) {
        return folder.resolve(digest + RECORD);
    }

    private void renew(Path record) throws IOException {
        Files.setLastModifiedTime(record, FileTime.from(clock.instant()));
    }

    private boolean isOld(Path record) throws IOException {
        return Files.getLastModifiedTime(record).toInstant().plus(GRACE).isBefore(clock.instant());
    }

    private static List<String> stamps(Style style) throws IOException {
        List<String> stamps = new ArrayList<>();
        for (StyleFile file : style.files()) {
            BasicFileAttributes facts = Files.readAttributes(file.path(), BasicFileAttributes.class);
            stamps.add(facts.fileKey() + " " + facts.size() + " " + facts.lastModifiedTime());
        }
        return stamps;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
