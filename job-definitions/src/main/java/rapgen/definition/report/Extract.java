package rapgen.definition.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.definition.format.Format;
import rapgen.problem.DefinitionException;

/**
 * The record layout in which the format {@code extract} writes a report's lines.
 *
 * @param sources the report's field for each field of the file, but for fillers
 * @param lineEnd empty for binary records
 */
public record Extract(FileDefinition file, Map<Field, Variable> sources, String lineEnd) {

    /** The hidden field that holds a record's bytes. */
    public static final Variable RECORD = new Variable(Variable.RUN, "#EXTRACT", new Format.Text(1), "");

    static Extract read(
            Entry entry, Function<String, FileDefinition> definitions, List<Reference> shown, ReportScope scope) {
        Section section = entry.isSection() ? entry.section(List.of("file", "line-ends")) : null;
        Entry name = section == null
                ? entry
                : section.required("file", own -> own).orElseThrow(DefinitionException::alreadyNoted);
        FileDefinition file = name.parsed(text -> definitions.apply(text.strip().toUpperCase(Locale.ROOT)));
        boolean lines = file.storage() instanceof Storage.Lines;
        if (!lines && !(file.storage() instanceof Storage.Records records && isPlain(records.framing()))) {
            throw name.problem(
                    "an extract needs a file of kind lines, or of kind records with one length and no header-bytes or footer-bytes.");
        }
        if (section != null && !lines) {
            section.forbid(List.of("line-ends"), "is for a file of kind lines only. Remove it.");
        }
        String lineEnd = Optional.ofNullable(section)
                .flatMap(keys -> keys.optional("line-ends", ends -> ends.oneOf(List.of("lf", "crlf"))))
                .orElse("lf");
        Map<Field, Variable> sources = new LinkedHashMap<>();
        for (Field field : file.fields()) {
            if (field.position() instanceof Field.Span && !field.name().matches("(?i)filler[_0-9]*")) {
                sources.put(field, name.parsed(unused -> source(field, file, shown, scope)));
            }
        }
        return new Extract(
                file, Collections.unmodifiableMap(sources), !lines ? "" : lineEnd.equals("lf") ? "\n" : "\r\n");
    }

    private static boolean isPlain(Framing framing) {
        return framing.method() == Framing.Method.FIXED && framing.headerBytes() + framing.footerBytes() == 0;
    }

    /** A column of that name comes first, whichever file it is from. */
    private static Variable source(Field field, FileDefinition file, List<Reference> shown, ReportScope scope) {
        List<Variable> named = shown.stream()
                .map(Reference::variable)
                .filter(each -> each.name().equalsIgnoreCase(field.name()))
                .distinct()
                .toList();
        Variable source;
        try {
            source =
                    named.size() == 1 ? named.get(0) : scope.field(field.name()).variable();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "file " + file.shortname() + " has the field " + field.name() + ", and the report has "
                            + (named.isEmpty() ? "none" : "several") + " of that name. Give it a free field "
                            + field.name() + ", or call the field filler to leave it blank.",
                    e);
        }
        if (source.type() != field.format().type()) {
            throw new IllegalArgumentException(field.name() + " is " + source.type() + " in the report, but "
                    + field.format().type() + " in file " + file.shortname() + ". Give both one type.");
        }
        return source;
    }
}
