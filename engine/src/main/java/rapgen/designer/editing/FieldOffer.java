package rapgen.designer.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.system.ReportSystem;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;

/**
 * The fields of one file that a report can use.
 *
 * @param reads the files to READ, in order, to get to it from the main file
 * @param locked whether its password is still to be given; its fields are then left out
 */
public record FieldOffer(
        String shortname, String text, String help, List<String> reads, boolean locked, List<Offered> fields) {

    /** The name is as a report writes it. The type is text, number or date. */
    public record Offered(String name, String title, String help, String format, String type) {}

    /** The main file, and then each that its connections lead to, nearest first. */
    public static List<FieldOffer> from(Designer designer, int systemNumber, String main) {
        ReportSystem system = designer.catalog().system(systemNumber);
        Set<String> unseen = new HomeContents(designer.home())
                .files(systemNumber).stream()
                        .filter(line -> line.offered() && system.multifile())
                        .map(HomeContents.FileLine::shortname)
                        .collect(Collectors.toCollection(HashSet::new));
        Catalog catalog = designer.catalog();
        String first = designer.openFile(systemNumber, main).path().shortname();
        unseen.remove(first);
        List<FieldOffer> offers = new ArrayList<>(List.of(of(catalog.file(system, first), List.of(), false)));
        for (int i = 0; i < offers.size(); i++) {
            FieldOffer from = offers.get(i);
            for (String next :
                    catalog.file(system, from.shortname).connections().keySet()) {
                if (!from.locked && unseen.remove(next)) {
                    offers.add(of(
                            catalog.file(system, next),
                            Stream.concat(from.reads.stream(), Stream.of(next)).toList(),
                            isLocked(designer, systemNumber, next)));
                }
            }
        }
        return offers;
    }

    private static boolean isLocked(Designer designer, int system, String shortname) {
        try {
            designer.openFile(system, shortname);
            return false;
        } catch (Passwords.Needed e) {
            return true;
        }
    }

    private static FieldOffer of(FileDefinition file, List<String> reads, boolean locked) {
        String prefix = reads.isEmpty() ? "" : file.shortname() + ".";
        List<Field> fields = locked ? List.of() : file.fields();
        return new FieldOffer(
                file.shortname(),
                file.text(),
                file.help(),
                reads,
                locked,
                fields.stream()
                        .map(field -> new Offered(
                                prefix + field.name(),
                                field.variable().title(),
                                field.help(),
                                field.format().toString(),
                                field.format().type().name().toLowerCase(Locale.ROOT)))
                        .toList());
    }
}
