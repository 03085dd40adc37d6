package rapgen.config.unit;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that a name with * stands for. A * matches within one folder, and no name of a draft. */
final class Wildcard {
    private Wildcard() {}

    /** Their paths, in no order. */
    static List<Path> below(Path folder, String pattern, int most) throws IOException {
        List<Path> found = List.of(folder);
        String[] steps = pattern.split("/+", -1);
        for (int i = 0; i < steps.length; i++) {
            List<Path> next = new ArrayList<>();
            for (Path parent : found) {
                if (steps[i].contains("*")) {
                    addMatches(parent, steps[i], i < steps.length - 1, next, most);
                } else if (Files.exists(parent.resolve(steps[i]), LinkOption.NOFOLLOW_LINKS)) {
                    next.add(parent.resolve(steps[i]));
                }
            }
            found = next;
        }
        return found;
    }

    private static void addMatches(Path parent, String step, boolean folders, List<Path> found, int most)
            throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(parent)) {
            for (Path child : children) {
                if (matches(step, child.getFileName().toString()) && Files.isDirectory(child) == folders) {
                    found.add(child);
                }
                if (found.size() > most) {
                    throw new IOException("more than " + most + " files match. Move old ones away");
                }
            }
        } catch (NoSuchFileException | NotDirectoryException e) {
            // It holds no match.
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
    }

    /** Programs write their drafts under a name that starts with a dot, and Excel its locks under ~$. */
    static boolean matches(String step, String name) {
        String[] fixed = step.split("\\*", -1);
        if (!name.startsWith(fixed[0]) || (fixed[0].isEmpty() && (name.startsWith(".") || name.startsWith("~$")))) {
            return false;
        }
        int at = fixed[0].length();
        for (int i = 1; i < fixed.length - 1; i++) {
            at = name.indexOf(fixed[i], at);
            if (at < 0) {
                return false;
            }
            at += fixed[i].length();
        }
        String end = fixed[fixed.length - 1];
        return name.length() - end.length() >= at && name.endsWith(end);
    }
}
