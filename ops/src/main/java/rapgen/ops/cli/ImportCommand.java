package rapgen.ops.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.config.home.Home;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.importing.Importer;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.designer.importing.records.ReadStatements;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.text.Encodings;

/** {@code rapgen import}. */
@Command(
        description =
                "Write a file definition from a CSV file, a workbook, JSON Lines, a database table, a COBOL copybook or READ statements.",
        footer = {
            "",
            "Examples:",
            "  rapgen import 0/sales.csv --system 63 --as SA",
            "  rapgen import orders --source shop --system 63 --as OR",
            "  rapgen import stock.cpy --data 9/stock.dat --system 63 --as ST"
        })
final class ImportCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A CSV file, workbook or JSON Lines in a logical unit; with --source a table; with --data a copybook or READ statements.")
    String input;

    @Option(
            names = "--system",
            required = true,
            paramLabel = "YY",
            description = "The system that gets the definition.")
    int system;

    @Option(names = "--as", required = true, paramLabel = "XX", description = "The file's shortname.")
    String shortname;

    @Option(names = "--source", paramLabel = "NAME", description = "The database, as rapgen.yaml names it.")
    @Nullable
    String source;

    @Option(names = "--data", paramLabel = "UNIT/NAME", description = "The data file that FILE describes.")
    @Nullable
    String data;

    @Option(names = "--encoding", description = "The data's encoding. A copybook's is IBM037 by default.")
    @Nullable
    String encoding;

    @Option(names = "--separator", description = "CSV: the separator, if it is not told from the data.")
    @Nullable
    String separator;

    @Option(names = "--decimal", description = "CSV: the decimal mark, if the data does not show it.")
    @Nullable
    String decimal;

    @Option(names = "--sheet", description = "Workbook: the sheet. By default the first that is visible and has data.")
    @Nullable
    String sheet;

    @Option(names = "--header", negatable = true, description = "CSV and workbooks: whether a row names the columns.")
    @Nullable
    Boolean header;

    @Option(names = "--record", paramLabel = "NAME", description = "Copybook: the 01 level. By default the first.")
    @Nullable
    String recordName;

    @Option(names = "--length", description = "With --data: the record length, if FILE does not cover it all.")
    @Nullable
    Integer length;

    @Option(names = "--lines", description = "With --data: each record is a line of text.")
    boolean lines;

    @Option(
            names = "--framing",
            description =
                    "With --data: fixed, rdw (a length word before each record), bdw (blocks of those) or none (each as long as its counts say). By default it is told from the data.")
    @Nullable
    String framing;

    @Option(names = "--header-bytes", paramLabel = "N", description = "With --data: the bytes before the first record.")
    @Nullable
    Integer headerBytes;

    @Option(names = "--footer-bytes", paramLabel = "N", description = "With --data: the bytes after the last record.")
    @Nullable
    Integer footerBytes;

    @Option(
            names = "--floats",
            description = "Copybook: COMP-1 and COMP-2 are hex (the default), ieee or ieee-little-endian.")
    @Nullable
    String floats;

    @Option(names = "--dry-run", description = "Print the definition, and save nothing.")
    boolean dryRun;

    @Mixin
    HomeOption home;

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Override
    public void run() {
        Designer designer = new Designer(home.open(), Passwords.none());
        Importer.Result result =
                imported(designer, new Importer(designer, system, shortname, Clock.system(ZoneId.systemDefault())));
        SafeOutput screen = new SafeOutput(spec.commandLine());
        if (dryRun) {
            screen.say(result.draft().text());
        } else {
            Draft saved = designer.save(result.draft());
            screen.say("Wrote " + saved.path() + " with "
                    + Wording.count(designer.file(saved).fields().size(), "field") + ".");
        }
        result.notes().forEach(screen::warn);
    }

    private Importer.Result imported(Designer designer, Importer importer) {
        if (source != null) {
            forbid("a table", "--data", "--encoding", "--separator", "--decimal", "--sheet", "--header");
            forbidLayoutOptions("a table");
            return importer.table(source, input);
        }
        if (data != null) {
            forbid("a layout description", "--separator", "--decimal", "--sheet", "--header");
            String text = text(Path.of(input));
            Importer.Data described = new Importer.Data(
                    data, encoding, length, lines, new Importer.RecordHints(framing, headerBytes, footerBytes, floats));
            return ReadStatements.looksLike(text)
                    ? importer.readStatements(input, text, described)
                    : importer.copybook(input, text, recordName, members(), described);
        }
        if (input.matches("(?i).*(\\.(cpy|cob|cbl|copy|bas)|READ\\.\\w{2,3}(?<!csv|tsv|txt))")) {
            throw new WrongCall(
                    input + " describes a layout. Name the data file that it is about, as in --data 9/stock.dat.");
        }
        forbidLayoutOptions("a file without a layout description");
        return importer.csv(
                unitFile(designer.home()), new Importer.TableHints(encoding, separator, decimal, sheet, header));
    }

    private void forbidLayoutOptions(String what) {
        forbid(what, "--record", "--length", "--lines", "--framing", "--header-bytes", "--footer-bytes", "--floats");
    }

    private void forbid(String what, String... options) {
        for (String option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new WrongCall(option + " does not apply to " + what + ".");
            }
        }
    }

    private UnitFile unitFile(Home opened) {
        LogicalUnits units = opened.settings().units();
        return input.matches("0?[0-9]/.+")
                ? UnitFile.parse(input)
                : units.nameOf(Path.of(input))
                        .or(() -> units.nameOf(opened.folder().resolve(input)))
                        .orElseThrow(() -> new WrongCall(
                                input + " is not in a logical unit, and reports read data only there. Copy it into "
                                        + units.folders().get(0) + ", and import it as 0/"
                                        + Path.of(input).getFileName() + "."));
    }

    /** The files beside the copybook. A folder that cannot be listed has none. */
    private CopyMembers members() {
        Path folder = Path.of(input).toAbsolutePath().resolveSibling("");
        File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(File::isFile), new File[0]);
        return new CopyMembers(
                Stream.of(files).map(File::getName).toList(),
                name -> text(folder.resolve(name)),
                "Put it in the folder of " + input + ".");
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // Enough to tell that it is past the importer's limit, in any encoding.
            return Encodings.decode(in.readNBytes(5 * DefinitionStore.LARGEST));
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + file, e);
        }
    }
}
