package rapgen.engine.scan;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rapgen.config.unit.UnitFile;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.datafile.InputRead;
import rapgen.engine.environment.RunContext;
import rapgen.problem.PassingFailure;
import rapgen.problem.Wording;

/** Finds the data files that a definition names in a run, and holds them to its {@code max-age}. */
public final class InputFiles {
    private InputFiles() {}

    /** At least one, in the order of their names. */
    public static List<DataFile> of(FileDefinition file, Storage.OnDisk disk, RunContext context) {
        UnitFile undated = disk.name().resolve(context.system(), context.start().selector());
        UnitFile name = undated.on(context.start().today(), context.start().asOf());
        if (context.sample().isLimited()
                && undated.isDated()
                && context.matching(name).isEmpty()) {
            List<DataFile> others = context.matching(undated.onAnyDay());
            if (!others.isEmpty()) {
                DataFile newest = newest(others);
                context.warnings().remark("there is no " + name + ", so this preview reads " + newest.name() + ".");
                return List.of(newest);
            }
        }
        List<DataFile> found = found(file, name, context);
        for (DataFile data : found) {
            context.dataFiles()
                    .record(new InputRead(file.shortname(), data.name(), data.size(), data.modifiedAt(), null));
        }
        Duration maxAge = file.expected().maxAge();
        if (maxAge != null && !context.sample().isLimited()) {
            requireFresh(file, maxAge, found, undated.isDated(), context);
        }
        return found;
    }

    private static List<DataFile> found(FileDefinition file, UnitFile name, RunContext context) {
        try {
            List<DataFile> found = name.isPattern() ? context.matching(name) : List.of(context.locate(name));
            if (found.isEmpty()) {
                throw new PassingFailure("no data file matches " + name + " in "
                        + context.settings().units().folder(name.unit()) + ".");
            }
            return found;
        } catch (PassingFailure missing) {
            context.dataFiles().record(new InputRead(file.shortname(), name.toString(), null, null, null));
            throw missing;
        }
    }

    /** A run for an earlier day reads that day's own file if its name is dated, and so counts the age from that day. */
    private static void requireFresh(
            FileDefinition file, Duration maxAge, List<DataFile> found, boolean dated, RunContext context) {
        DataFile newest = newest(found);
        LocalDate day = context.start().today();
        ZonedDateTime now = context.now();
        ZonedDateTime then = dated && day.isBefore(now.toLocalDate()) ? day.atStartOfDay(now.getZone()) : now;
        Duration age = Duration.between(newest.modifiedAt(), then.toInstant());
        if (age.compareTo(maxAge) > 0) {
            throw new PassingFailure(newest.name() + (found.size() > 1 ? ", the newest of " + found.size() + "," : "")
                    + " is " + Wording.elapsed(age) + " old: it was last changed at "
                    + newest.modifiedAt().truncatedTo(ChronoUnit.SECONDS) + ", and file " + file.shortname()
                    + " has max-age: " + Wording.asDefined(maxAge) + ". Run the report again when a new one has come.");
        }
    }

    private static DataFile newest(List<DataFile> files) {
        return Collections.max(files, Comparator.comparing(DataFile::modifiedAt));
    }
}
