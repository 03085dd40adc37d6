package rapgen.designer.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Framing.Method;
import rapgen.definition.file.OccursTable;
import rapgen.definition.file.Storage;
import rapgen.engine.environment.RunContext;

/** Tells a file's framing by trying each on the data. Where two read it equally well, a note says so. */
final class FramingSurvey {
    private static final int WORD = 4;

    /** So many length words are no accident, if they mostly give the description's own lengths. */
    private static final int FEW = 3;

    /** And so many in a row are none whatever the lengths. */
    private static final int MANY = 20;

    /**
     * A file of blocks also reads as one of long records, so the lengths that fit decide before all else. One alone, in a
     * trial that then breaks down, may be that of a record that is four bytes shorter.
     */
    private static final Comparator<FramingTrial> LIKELIER = Comparator.<FramingTrial>comparingInt(
                    trial -> trial.sound || trial.fitting > 1 ? trial.fitting : 0)
            .thenComparing(trial -> trial.sound && trial.shortest > 0)
            .thenComparingInt(trial -> trial.shortest > 0 ? trial.records : 0)
            .thenComparing(trial -> trial.sound)
            .thenComparingInt(trial -> trial.fitting);

    private final FileDefinition file;
    private final Storage.Records storage;
    private final RunContext context;
    private final List<String> notes;

    /** The definition is one of fixed records. Notes are added to the list. */
    FramingSurvey(FileDefinition file, RunContext context, List<String> notes) {
        this.file = file;
        this.storage = (Storage.Records) file.storage();
        this.context = context;
        this.notes = notes;
    }

    FramingTrial choose(@Nullable Method stated) throws IOException {
        if (stated != null) {
            return stated.hasWords() ? withWords(List.of(stated)) : without(stated);
        }
        FramingTrial plain = without(Method.FIXED);
        FramingTrial counted = hasDroppingTables(file) ? without(Method.NONE) : plain;
        FramingTrial wordless = readsBetterByCounts(counted, plain) ? counted : plain;
        FramingTrial worded = withWords(List.of(Method.RDW, Method.BDW));
        FramingTrial chosen = readsBetterByWords(worded, wordless) ? worded : wordless;
        for (FramingTrial other : List.of(worded, counted, plain)) {
            if (isRival(other, chosen)) {
                notes.add("the data is taken as framing " + chosen.framing.method() + ", but also reads as "
                        + other.framing.method() + ". Check the preview; if it is wrong, import it with that framing.");
                break;
            }
        }
        return chosen;
    }

    private static boolean hasDroppingTables(FileDefinition file) {
        return file.fields().stream()
                .anyMatch(field -> field.position() instanceof Field.Span span
                        && span.counts().stream().anyMatch(table -> table.unused() == OccursTable.Unused.DROPPED));
    }

    private static boolean readsBetterByCounts(FramingTrial counted, FramingTrial fixed) {
        if (!fixed.sound) {
            return counted.sound || (counted.records >= FEW && counted.faultiness() == 0);
        }
        // Padding of zeros reads as records with empty tables, but old values hardly ever read as whole records.
        if (counted.faultiness() == fixed.faultiness()) {
            return counted.sound && !fixed.padded;
        }
        return counted.faultiness() < fixed.faultiness() && (counted.sound || counted.records >= FEW);
    }

    /** A file that is cut short must keep its framing, so that a run fails at the cut and misreads nothing. */
    private boolean readsBetterByWords(FramingTrial worded, FramingTrial wordless) {
        if (worded.longest == 0) {
            return false;
        }
        if (!wordless.sound) {
            return worded.sound || worded.fitting > 0 || isConvincing(worded);
        }
        if (isConvincing(worded)) {
            return true;
        }
        if (worded.faultiness() != wordless.faultiness()) {
            return worded.faultiness() < wordless.faultiness() && (worded.sound || worded.fitting > 0);
        }
        return worded.sound && worded.shortest > 0 && worded.longest <= storage.length() && !wordsAreDescribed(worded);
    }

    private boolean isConvincing(FramingTrial worded) {
        boolean fits = worded.fitting >= FEW && 2 * worded.fitting >= worded.records;
        return !wordsAreDescribed(worded) && (fits || (worded.shortest > 0 && worded.records >= MANY));
    }

    /** Whether the words may be a field of fixed records: both framings then cut the file at the same places. */
    private boolean wordsAreDescribed(FramingTrial worded) {
        return worded.shortest == worded.longest && worded.longest + WORD == storage.length();
    }

    private boolean isRival(FramingTrial other, FramingTrial chosen) {
        return other.framing.method() != chosen.framing.method()
                && (other.sound || (other.framing.method().hasWords() && other.fitting == other.records))
                && other.longest > 0
                && other.faultiness() <= chosen.faultiness()
                && !(chosen.framing.method().hasWords() && isConvincing(chosen));
    }

    private FramingTrial without(Method method) throws IOException {
        return FramingTrial.of(file, storage.framing().with(method, Framing.Words.ZOS), context);
    }

    /** Of trials that are alike, the first counts, and so z/OS's own words. */
    private FramingTrial withWords(List<Method> methods) throws IOException {
        List<FramingTrial> trials = new ArrayList<>();
        for (Method method : methods) {
            for (int form = 0; form < (method == Method.BDW ? 16 : 8); form++) {
                boolean inclusive = (form & 1) == 0;
                Framing.Words words =
                        new Framing.Words(inclusive, inclusive == ((form & 8) == 0), (form & 2) != 0, (form & 4) / 2);
                trials.add(FramingTrial.of(file, storage.framing().with(method, words), context));
            }
        }
        return trials.stream()
                .reduce((one, other) -> isLikelier(other, one) ? other : one)
                .orElseThrow();
    }

    /** Where every block holds one record, the same count of records is no tie: a second word in each is no accident. */
    private static boolean isLikelier(FramingTrial later, FramingTrial earlier) {
        int compared = LIKELIER.compare(later, earlier);
        return compared > 0
                || (compared == 0
                        && later.sound
                        && later.records > 0
                        && later.framing.method() != earlier.framing.method());
    }
}
