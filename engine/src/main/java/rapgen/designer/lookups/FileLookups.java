package rapgen.designer.lookups;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rapgen.definition.calc.Expression;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The connections that a file could have. The file may be a draft; the others are read as they are saved. */
public final class FileLookups {
    private static final int MOST_INDEXES = 99;

    /** After this, no further file is opened. */
    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(15);

    /** Text that matches in so many different values is hardly chance, whatever the fields are called. */
    private static final int TELLING_VALUES = 3;

    private static final Pattern KEY_WORD = Pattern.compile("(id|no|nr|number|code|key)$");

    private final Designer designer;
    private final Draft draft;
    private final int system;
    private final Clock clock;

    public FileLookups(Designer designer, Draft draft, Clock clock) {
        this.designer = designer;
        this.draft = draft;
        this.system = draft.path().system().orElseThrow();
        this.clock = clock;
    }

    /** The best key into each file that has no connection yet. Files that are locked or cannot be read are passed over. */
    public List<LookupMatch> suggest() {
        FileDefinition file = designer.file(draft);
        List<String> others = new HomeContents(designer.home())
                .files(system).stream()
                        .filter(line -> line.offered() && !line.locked())
                        .map(HomeContents.FileLine::shortname)
                        .filter(name -> !name.equals(file.shortname())
                                && !file.connections().containsKey(name))
                        .toList();
        if (others.isEmpty()) {
            return List.of();
        }
        KeySample sample = new KeySample(designer, draft, clock);
        List<LookupMatch> suggestions = new ArrayList<>();
        Instant enough = clock.instant().plus(LONGEST_SEARCH);
        for (String other : others) {
            if (clock.instant().isAfter(enough)) {
                break;
            }
            try {
                Draft saved = designer.openFile(system, other);
                // Reading one that is made of reports would run them.
                if (!designer.file(saved).isDerived()) {
                    best(file, sample, sample.searchIn(saved)).ifPresent(suggestions::add);
                }
            } catch (RunFailure | WrongCall unreadable) {
                // Its own page says what is wrong with it.
            }
        }
        return suggestions;
    }

    public LookupMatch count(String field, String shortname, String toField) {
        Draft other = other(shortname);
        Field from = field(designer.file(draft), field);
        Field to = comparable(from, field(designer.file(other), toField));
        return new KeySample(designer, draft, clock).searchIn(other).match(from, to);
    }

    /** For {@link Designer#saveAll}: the other file if it lacks the index, and then this one with the connection. */
    public List<Draft> connect(String field, String shortname, String toField) {
        Draft other = other(shortname);
        FileDefinition target = designer.file(other);
        Field from = field(designer.file(draft), field);
        Field to = comparable(from, field(target, toField));
        Optional<Integer> present = target.indexes().entrySet().stream()
                .filter(index -> index.getValue().key().parts().size() == 1
                        && index.getValue().key().parts().get(0).value() instanceof Expression.ValueOf part
                        && part.variable().equals(to.variable()))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
        int index = present.orElseGet(() -> freeIndex(target));
        YamlValue connection = index == 1
                ? YamlValue.of(key(designer.file(draft), from))
                : YamlValue.keys().with("key", key(designer.file(draft), from)).with("index", index);
        Draft connected = draft.edit(yaml -> yaml.set(YamlPath.of("connections", target.shortname()), connection));
        return present.isPresent()
                ? List.of(connected)
                : List.of(
                        other.edit(yaml -> yaml.set(YamlPath.of("indexes", index), YamlValue.of(key(target, to)))),
                        connected);
    }

    private Draft other(String shortname) {
        Draft other = designer.openFile(system, shortname);
        if (other.path().equals(draft.path())) {
            throw new WrongCall("a lookup leads to another file than " + shortname + " itself. Choose another.");
        }
        return other;
    }

    /** A key reads the names R, N, P and S as marks, so such a field goes by its number. */
    private static String key(FileDefinition file, Field field) {
        return field.name().length() == 1 ? Integer.toString(file.fields().indexOf(field) + 1) : field.name();
    }

    private static int freeIndex(FileDefinition file) {
        return IntStream.rangeClosed(1, MOST_INDEXES)
                .filter(number -> !file.indexes().containsKey(number))
                .findFirst()
                .orElseThrow(() -> new Conflict("file " + file.shortname() + " has all 99 indexes. Remove one."));
    }

    /** Small numbers match by chance, as quantities do with article numbers, so numbers need the names to agree too. */
    private static Optional<LookupMatch> best(FileDefinition file, KeySample sample, KeySample.Search search) {
        List<LookupMatch> named = new ArrayList<>();
        List<LookupMatch> unnamed = new ArrayList<>();
        for (Field field : file.fields()) {
            for (Field toField : search.other().fields()) {
                if (field.format().type() != toField.format().type()
                        || field.format().decimals() > 0
                        || field.format().type() == ValueType.DATE) {
                    continue;
                }
                LookupMatch match = search.match(field, toField);
                if (match.repeated() || match.found() == 0 || (2 * match.found() < match.keys() && !match.partial())) {
                    continue;
                }
                if (namesAgree(field, search.other(), toField)) {
                    named.add(match);
                } else if (field.format().type() == ValueType.TEXT && sample.distinct(field.name()) >= TELLING_VALUES) {
                    unnamed.add(match);
                }
            }
        }
        return (named.isEmpty() ? unnamed : named).stream().max(Comparator.comparingInt(LookupMatch::found));
    }

    /** As customer_id does with customer_no, and with the field id of the file Customers. A bare id names no thing. */
    private static boolean namesAgree(Field field, FileDefinition other, Field toField) {
        String thing = stem(field.name());
        String toThing = stem(toField.name());
        return !thing.isEmpty()
                && (toThing.isEmpty()
                        ? letters(other.text()).startsWith(thing.replaceFirst("y$", ""))
                        : thing.endsWith(toThing));
    }

    private static String stem(String name) {
        return KEY_WORD.matcher(letters(name)).replaceFirst("");
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static Field field(FileDefinition file, String name) {
        return file.fields().stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no field " + Wording.quote(name) + " in file "
                        + file.shortname() + "."
                        + Wording.suggest(
                                name, file.fields().stream().map(Field::name).toList())));
    }

    private static Field comparable(Field from, Field to) {
        if (from.format().type() != to.format().type()) {
            throw new WrongCall(from.name() + " has the format " + from.format() + " and " + to.name() + " has "
                    + to.format() + ". Choose two texts, two numbers or two dates, or change the format of one.");
        }
        return to;
    }
}
