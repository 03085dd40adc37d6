package rapgen.designer.preview;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.OccursTable;
import rapgen.definition.file.Sign;
import rapgen.definition.report.Report;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.yaml.YamlPath;
import rapgen.problem.Wording;
import rapgen.text.Glyphs;

/** Function 08: definitions as text to read or file away. */
public final class DefinitionListing {
    private static final Pattern HASH = Pattern.compile("\\$2[aby]\\$[0-9]{2}\\$[./A-Za-z0-9]{53}");

    private DefinitionListing() {}

    /** The report as it is written, with line numbers, then the fields of each file that it reads. */
    public static String ofReport(Designer designer, Draft draft) {
        Report report = designer.report(draft);
        List<String> lines =
                HASH.matcher(draft.text()).replaceAll("(set)").lines().toList();
        StringBuilder text = new StringBuilder(line("Report " + report.code() + ": " + report.name()))
                .append(line("System " + FunctionCode.twoDigits(report.system().number()) + ": "
                        + report.system().name()))
                .append('\n')
                .append(TextTable.of(
                        List.of("Line", draft.path().path()),
                        IntStream.range(0, lines.size())
                                .mapToObj(i -> List.of(Integer.toString(i + 1), lines.get(i)))));
        Stream.concat(Stream.of(report.main()), report.others().values().stream())
                .forEach(file -> text.append('\n').append(title(file)).append(fields(file)));
        return text.toString();
    }

    /** The file's other keys as they are written, then its fields with their numbers and places worked out. */
    public static String ofFile(Designer designer, Draft draft) {
        FileDefinition file = designer.file(draft);
        String keys = draft.yaml()
                .remove(YamlPath.of("fields"))
                .remove(YamlPath.of("text"))
                .text();
        return title(file) + "\n"
                + HASH.matcher(keys)
                        .replaceAll("(set)")
                        .lines()
                        .map(DefinitionListing::line)
                        .collect(Collectors.joining())
                + "\n" + fields(file);
    }

    private static String title(FileDefinition file) {
        return line("File " + file.shortname() + ": " + file.text());
    }

    private static String fields(FileDefinition file) {
        return TextTable.of(
                List.of("No", "Name", "Format", "Place", "Title", "Help"),
                IntStream.range(0, file.fields().size()).mapToObj(i -> {
                    Field field = file.fields().get(i);
                    return List.of(
                            Integer.toString(i + 1),
                            field.name(),
                            field.format().toString(),
                            place(field),
                            field.variable().title(),
                            field.help().strip());
                }));
    }

    /** Where a field is in its record, in words. */
    public static String place(Field field) {
        if (field.position() instanceof Field.Span span) {
            return span.at() + "-" + (span.at() + span.length() - 1) + " " + span.type()
                    + (span.sign() == Sign.TRAILING ? "" : " " + span.sign())
                    + (field.stored() == null ? "" : " " + field.stored())
                    + counted(span.counts());
        }
        if (field.position() instanceof Field.Numbered numbered) {
            return "column " + numbered.column();
        }
        return field.position() instanceof Field.Headed headed
                ? "column " + Wording.quote(headed.header())
                : "not in the record";
    }

    private static String counted(List<OccursTable> tables) {
        if (tables.size() != 1) {
            return tables.isEmpty() ? "" : ", counts " + tables.size() + " tables";
        }
        return ", counts " + tables.get(0).at() + "-" + (tables.get(0).end() - 1);
    }

    private static String line(String text) {
        return Glyphs.printable(text) + "\n";
    }
}
