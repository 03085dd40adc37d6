package rapgen.config.home;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;
import rapgen.config.printer.Destination;
import rapgen.config.printer.PrinterTable;
import rapgen.config.style.Styles;
import rapgen.config.unit.LogicalUnits;
import rapgen.problem.Place;
import rapgen.problem.Problems;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.text.Encodings;

/**
 * A home folder. Everything is read when it is asked for, so an edit takes effect at once.
 *
 * <pre>{@code
 * Home home = Home.at(folder);
 * Settings settings = home.settings();
 * Printer printer = home.printers().first();
 * }</pre>
 */
public final class Home implements DefinitionTexts {
    private static final int LARGEST_DEFINITION = 1 << 20;

    private final Path folder;
    private volatile ParsedPrinters printers = new ParsedPrinters("", "", PrinterTable.DEFAULT);

    /** Printers go on with these while the settings are broken. */
    private volatile @Nullable LogicalUnits lastUnits;

    private record ParsedPrinters(String text, String settings, PrinterTable table) {}

    private Home(Path folder) {
        this.folder = folder;
    }

    public static Home at(Path path) {
        Path folder = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(folder.resolve("systems")) && !Files.exists(folder.resolve(Settings.FILE))) {
            throw new WrongCall(
                    folder
                            + " is not a rapgen home: it has no systems folder. Name a home with --home or RAPGEN_HOME, or make one with \"rapgen init DIR\".");
        }
        return new Home(folder);
    }

    public Path folder() {
        return folder;
    }

    public Settings settings() {
        return SettingsTexts.readable(this).parse(folder);
    }

    public Styles styles() {
        return new Styles(this, folder);
    }

    /** A printer that writes into a closed unit is closed with it. */
    public PrinterTable printers() {
        String text = read(PrinterTable.FILE).orElse("");
        String settings = mayWriteToFolder(text) ? read(Settings.FILE).orElse("") : "";
        ParsedPrinters known = printers;
        if (!known.text().equals(text) || !known.settings().equals(settings)) {
            known = new ParsedPrinters(text, settings, printersIn(text));
            printers = known;
        }
        return known.table();
    }

    /** The printers as they would be if their table had a text. */
    public PrinterTable printersIn(String text) {
        PrinterTable table = PrinterTable.parse(text);
        if (!mayWriteToFolder(text)) {
            return table;
        }
        LogicalUnits units = new Problems().attempt(() -> settings().units()).orElse(lastUnits);
        lastUnits = units;
        return table.narrowed(to -> units != null && to instanceof Destination.Folder written
                ? units.openTo(folder.resolve(written.path()))
                : OpenTo.ALL);
    }

    /** Only then do the printers depend on the settings. */
    private static boolean mayWriteToFolder(String printers) {
        return printers.contains("folder:");
    }

    @Override
    public Optional<String> read(String path) {
        Path file = folder.resolve(path);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_DEFINITION + 1);
            if (bytes.length > LARGEST_DEFINITION) {
                throw Place.startOf(path).problem("a definition may be at most 1 MB.");
            }
            return Optional.of(Encodings.decode(bytes));
        } catch (IOException e) {
            throw Place.startOf(path).problem("cannot be read: " + RunFailure.reason(e) + ".");
        }
    }

    @Override
    public List<String> list(String subfolder) {
        if (!Files.isDirectory(folder.resolve(subfolder))) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder.resolve(subfolder))) {
            return entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw RunFailure.of("cannot list " + folder.resolve(subfolder), e);
        }
    }
}
