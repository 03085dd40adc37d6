package rapgen.designer.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.SettingsTexts;
import rapgen.config.home.StoredSecrets;
import rapgen.config.style.Styles;
import rapgen.config.system.ReportSystem;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.Place;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Writes a home's definitions. Each change is whole or not at all, and one at a time, across processes too. */
public final class DefinitionStore {
    public static final String LOCK_FILE = ".edit.lock";
    public static final int LARGEST = 1 << 20;

    private static final String GIT_IGNORE = ".gitignore";
    private static final String IGNORED = "/" + StoredSecrets.FILE;

    /** A file lock is held by a process, so threads need a lock of their own. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Home home;

    private interface Change {
        void make() throws IOException;
    }

    public DefinitionStore(Home home) {
        this.home = home;
    }

    public Draft open(DefinitionPath path) {
        try {
            // The version is taken first. A change in between then makes the save fail, and is never lost.
            String version = version(confined(path.path()));
            return new Draft(
                    path, home.read(path.path()).orElseThrow(() -> new NotFound("there is no " + path + ".")), version);
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + path, e);
        }
    }

    /**
     * Saves a draft as UTF-8, with the line ends that the file had. Throws {@link Conflict} if the file is not the
     * version that the draft started from.
     *
     * @param check is given the definitions with the draft among them, and throws to refuse it
     */
    public Draft save(Draft draft, Consumer<DefinitionTexts> check) {
        return saveAll(List.of(draft), () -> check.accept(draft.over(home))).get(0);
    }

    /** Saves all the drafts or none. They take their places in order, so put first what the others need. */
    public List<Draft> saveAll(List<Draft> drafts, Runnable check) {
        List<Draft> saved = new ArrayList<>();
        alone(
                "save "
                        + Wording.list(drafts.stream()
                                .map(draft -> draft.path().path())
                                .toList()),
                () -> {
                    try (Replacements replacements = new Replacements()) {
                        for (Draft draft : drafts) {
                            requireVersion(confined(draft.path().path()), draft);
                        }
                        check.run();
                        for (Draft draft : drafts) {
                            byte[] bytes = bytesFor(draft.path().path(), draft.text());
                            replacements.add(confined(draft.path().path()), bytes);
                            saved.add(new Draft(draft.path(), draft.text(), digest(bytes)));
                        }
                        // Once more, because an editor knows nothing of the lock and the check takes time.
                        for (Draft draft : drafts) {
                            requireVersion(confined(draft.path().path()), draft);
                        }
                        replacements.commit();
                    }
                });
        return saved;
    }

    /** Changes the settings and their secrets together. The secrets are for the owner alone, and git ignores them. */
    public void changeSettings(UnaryOperator<SettingsTexts> change) {
        alone("save " + Settings.FILE, () -> {
            SettingsTexts before = SettingsTexts.of(home);
            SettingsTexts after = change.apply(before);
            try (Replacements replacements = new Replacements()) {
                if (!after.secrets().equals(before.secrets())) {
                    String ignored = home.read(GIT_IGNORE).orElse("");
                    if (ignored.lines().noneMatch(IGNORED::equals)) {
                        String lines = Stream.concat(ignored.lines(), Stream.of(IGNORED, ""))
                                .collect(Collectors.joining("\n"));
                        replacements.add(confined(GIT_IGNORE), bytesFor(GIT_IGNORE, lines));
                    }
                    replacements.addPrivate(
                            confined(StoredSecrets.FILE), after.secrets().getBytes(UTF_8));
                }
                replacements.add(confined(Settings.FILE), bytesFor(Settings.FILE, after.settings()));
                replacements.commit();
            }
        });
    }

    private byte[] bytesFor(String path, String text) throws IOException {
        byte[] bytes = (hasWindowsLineEnds(confined(path)) ? text.replace("\n", "\r\n") : text).getBytes(UTF_8);
        if (bytes.length > LARGEST) {
            throw Place.startOf(path).problem("a definition may be at most 1 MB.");
        }
        return bytes;
    }

    /** Deletes the file that a draft was opened from, unless it has changed since or the check throws. */
    public void delete(Draft opened, Runnable check) {
        alone("delete " + opened.path(), () -> {
            check.run();
            requireVersion(confined(opened.path().path()), opened);
            Files.delete(home.folder().resolve(opened.path().path()));
        });
    }

    /** Where a font, a picture or a PDF of the styles is, or would be. */
    public Path placeOfStyleFile(String name) {
        try {
            return confined(Styles.FOLDER).resolve(name);
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + Styles.FOLDER, e);
        }
    }

    /** Deletes one of those, unless the check throws. */
    public void deleteStyleFile(String name, Runnable check) {
        alone("delete " + Styles.FOLDER + "/" + name, () -> {
            if (!home.styles().folder().names().contains(name)) {
                throw new NotFound("there is no file " + Wording.quote(name) + " in " + Styles.FOLDER + "/.");
            }
            check.run();
            Files.delete(placeOfStyleFile(name));
        });
    }

    /** Copies the definitions of a system to a number that is free. */
    public void copySystem(int from, int to) {
        alone("copy " + ReportSystem.folder(from), () -> {
            Path target = confined(ReportSystem.folder(to));
            if (Files.exists(target)) {
                throw new Conflict("there is already a " + ReportSystem.folder(to) + ". Choose a free number.");
            }
            Path fresh = hiddenBeside(target);
            try {
                for (String path : definitionsOf(from)) {
                    Path copy = fresh.resolve(
                            path.substring(ReportSystem.folder(from).length() + 1));
                    write(copy, Files.readAllBytes(confined(path)));
                }
                Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                deleteTree(fresh);
            }
        });
    }

    /** Deletes a system's folder, unless it holds something that is no definition or the check throws. */
    public void deleteSystem(int number, Runnable check) {
        String name = ReportSystem.folder(number);
        alone("delete " + name, () -> {
            check.run();
            Path folder = confined(name);
            List<Path> definitions = definitionsOf(number).stream()
                    .map(path -> folder.resolve(path.substring(name.length() + 1)))
                    .toList();
            for (Path file : tree(folder)) {
                if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && !definitions.contains(file)) {
                    throw new Conflict(name + " holds " + folder.relativize(file)
                            + ", which is no definition. Move or delete that first.");
                }
            }
            deleteTree(Files.move(folder, hiddenBeside(folder), StandardCopyOption.ATOMIC_MOVE));
        });
    }

    /** The paths of a system's own definition, its files and its reports. */
    public List<String> definitionsOf(int system) {
        String folder = ReportSystem.folder(system);
        List<String> paths = Stream.of(folder, folder + "/files", folder + "/reports")
                .flatMap(each -> home.list(each).stream().map(name -> each + "/" + name))
                .filter(path -> DefinitionPath.kindOf(path).isPresent())
                .toList();
        if (paths.isEmpty()) {
            throw new NotFound("there is no system " + FunctionCode.twoDigits(system) + ".");
        }
        return paths;
    }

    private void alone(String what, Change change) {
        THREADS.lock();
        try (FileChannel lock = FileChannel.open(
                home.folder().resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            change.make();
        } catch (IOException e) {
            throw RunFailure.of("cannot " + what, e);
        } finally {
            THREADS.unlock();
        }
    }

    /** Where a path really is, or would be. A link may not lead out of the home. */
    private Path confined(String path) throws IOException {
        Path file = home.folder().resolve(path);
        Path existing = file;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = requireNonNull(existing.getParent());
        }
        Path real = existing.toRealPath().resolve(existing.relativize(file));
        if (!real.startsWith(home.folder().toRealPath())) {
            throw new WrongCall(path + " is a link that leads out of the home. Edit it where it lies.");
        }
        return real;
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    }

    private static void requireVersion(Path file, Draft draft) throws IOException {
        String found = version(file);
        if (!found.equals(draft.version())) {
            throw new Conflict(draft.path()
                    + (draft.version().equals(Draft.NEW)
                            ? " is there already. Choose another name or number, or delete it first."
                            : " was " + (found.equals(Draft.NEW) ? "deleted" : "changed")
                                    + " after you opened it. Open it again, and make your change once more."));
        }
    }

    private static String version(Path file) throws IOException {
        return Files.exists(file) ? digest(start(file)) : Draft.NEW;
    }

    private static boolean hasWindowsLineEnds(Path file) throws IOException {
        return Files.exists(file) && new String(start(file), StandardCharsets.ISO_8859_1).contains("\r");
    }

    private static byte[] start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(LARGEST + 1);
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Readers of the home pass over names that start with a dot. */
    private static Path hiddenBeside(Path path) {
        return path.resolveSibling("." + UUID.randomUUID());
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        for (Path path : Files.exists(folder) ? tree(folder) : List.<Path>of()) {
            Files.delete(path);
        }
    }
}
