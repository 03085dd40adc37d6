package rapgen.spool.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Makes file names of text that may come from data. */
public final class FileNames {
    /** File systems allow 255 bytes, and a number and an ending are still to come. */
    private static final int MOST_BYTES = 200;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM\\d|LPT\\d)(\\..*)?");

    /** Two printers may share a folder, but one whose folder hangs must not hold up those of other folders. */
    private static final Map<Path, Object> LOCKS = new ConcurrentHashMap<>();

    private static final int HIGHEST_NUMBER = 1 << 29;

    /** A folder, here or on a server, in which a name may be taken. */
    @FunctionalInterface
    public interface Folder {
        boolean has(String name) throws IOException;
    }

    private FileNames() {}

    /** A name with the format's ending that is no path, no hidden file and no option of a command. */
    public static String safe(String wanted, OutputFormat format) {
        String ending = "." + format.extension();
        String name = (wanted.endsWith(ending) ? wanted.substring(0, wanted.length() - ending.length()) : wanted)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "_")
                .replaceAll("\\.{2,}", "_")
                .replaceAll("^[._-]+|[._]+$", "");
        while (name.getBytes(UTF_8).length > MOST_BYTES) {
            name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
        }
        return (name.isEmpty() ? "unnamed" : WINDOWS_DEVICE.matcher(name).matches() ? "_" + name : name) + ending;
    }

    /** Renames a finished file within its folder. It replaces nothing: a name that is taken gets -2, -3 and so on. */
    public static Path publish(Path finished, String safeName) throws IOException {
        Object lock =
                LOCKS.computeIfAbsent(finished.toAbsolutePath().normalize().resolveSibling(""), folder -> new Object());
        synchronized (lock) {
            return moveToFreeName(finished, spellable(finished, safeName));
        }
    }

    /** Renames a finished file within its folder, in the place of one that has the name. A reader sees one or the other. */
    public static Path replace(Path finished, String safeName) throws IOException {
        return Files.move(
                finished, finished.resolveSibling(spellable(finished, safeName)), StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path moveToFreeName(Path finished, String wanted) throws IOException {
        Folder folder = name -> Files.exists(finished.resolveSibling(name), LinkOption.NOFOLLOW_LINKS);
        while (true) {
            try {
                return Files.move(finished, finished.resolveSibling(freeName(wanted, folder)));
            } catch (FileAlreadyExistsException taken) {
                // Another program has just taken it.
            }
        }
    }

    /** The name after a run of taken ones. It doubles the number and then halves, so a thousand namesakes take twenty looks. */
    public static String freeName(String wanted, Folder folder) throws IOException {
        int taken = 0;
        int free = 1;
        while (free < HIGHEST_NUMBER && folder.has(numbered(wanted, free))) {
            taken = free;
            free *= 2;
        }
        while (free - taken > 1) {
            int middle = (taken + free) / 2;
            if (folder.has(numbered(wanted, middle))) {
                taken = middle;
            } else {
                free = middle;
            }
        }
        return numbered(wanted, free);
    }

    private static String numbered(String name, int number) {
        int dot = name.lastIndexOf('.');
        return number == 1 ? name : name.substring(0, dot) + "-" + number + name.substring(dot);
    }

    /** Under the C locale, Java can name files in ASCII only. */
    private static String spellable(Path neighbour, String name) {
        try {
            return neighbour.resolveSibling(name).getFileName().toString();
        } catch (InvalidPathException e) {
            return name.replaceAll("\\P{ASCII}", "_");
        }
    }
}
