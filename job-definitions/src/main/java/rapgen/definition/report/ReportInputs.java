package rapgen.definition.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;

/** All that a report or a file reads, through unions and through reports that are read as files. Each is listed once. */
public final class ReportInputs {
    private final Map<String, SystemFile> files = new LinkedHashMap<>();
    private final Map<FunctionCode, Report> reports = new LinkedHashMap<>();

    /** A file, and the system that decides its name. */
    public record SystemFile(ReportSystem system, FileDefinition file) {}

    private ReportInputs() {}

    public static ReportInputs of(Report report) {
        ReportInputs inputs = new ReportInputs();
        inputs.addFilesOf(report);
        return inputs;
    }

    /** The file itself is among them. */
    public static ReportInputs of(ReportSystem system, FileDefinition file) {
        ReportInputs inputs = new ReportInputs();
        inputs.add(system, file);
        return inputs;
    }

    /** The main file, and those that the calculations read. */
    public static List<FileDefinition> ownFiles(Report report) {
        return Stream.concat(Stream.of(report.main()), report.others().values().stream())
                .toList();
    }

    /** The files of kind report among these and their members, without what those reports read in turn. */
    public static List<FileDefinition> reportFiles(Collection<FileDefinition> files) {
        Map<String, FileDefinition> all = new LinkedHashMap<>();
        addWithMembers(files, all);
        return all.values().stream()
                .filter(file -> file.storage() instanceof Storage.OfReport)
                .toList();
    }

    private static void addWithMembers(Collection<FileDefinition> files, Map<String, FileDefinition> all) {
        for (FileDefinition file : files) {
            if (all.putIfAbsent(file.shortname(), file) == null) {
                addWithMembers(file.members(), all);
            }
        }
    }

    /** Those that hold the choices of start data too. */
    public List<SystemFile> files() {
        return List.copyOf(files.values());
    }

    /** The reports that are read as files. */
    public List<Report> reports() {
        return List.copyOf(reports.values());
    }

    private void addFilesOf(Report report) {
        ownFiles(report).forEach(file -> add(report.system(), file));
        for (StartDatum datum : report.startData()) {
            if (datum.choices() instanceof Choices.InFile choices) {
                add(choices.system(), choices.file());
            }
        }
    }

    private void add(ReportSystem system, FileDefinition file) {
        if (files.putIfAbsent(system.number() + " " + file.shortname(), new SystemFile(system, file)) != null) {
            return;
        }
        file.members().forEach(member -> add(system, member));
        if (file.storage() instanceof Storage.OfReport storage
                && reports.putIfAbsent(storage.code(), InnerReport.of(storage)) == null) {
            addFilesOf(InnerReport.of(storage));
        }
    }
}
