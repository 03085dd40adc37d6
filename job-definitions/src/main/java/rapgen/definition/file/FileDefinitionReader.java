package rapgen.definition.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import rapgen.config.password.PasswordHash;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.SourceText;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.calc.Key;
import rapgen.definition.format.ValueType;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.definition.syntax.KeyParser;
import rapgen.definition.syntax.StatementParser;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/** Reads and checks one file definition, apart from what it says about other files. */
public final class FileDefinitionReader {
    public static final String SHORTNAME = "[A-Za-z][A-Za-z0-9]";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "text",
                            "help",
                            "kind",
                            "fields",
                            "indexes",
                            "connections",
                            "only",
                            "calc",
                            "variants",
                            "on-error",
                            "min-records",
                            "credit",
                            "password",
                            "hidden",
                            "active",
                            "subsystem"),
                    Kind.allKeys().stream())
            .toList();

    private final Section root;
    private final Kind kind;
    private final List<Field> fields;
    private final FileScope scope;

    private FileDefinitionReader(String shortname, Section root, Kind kind) {
        this.root = root;
        this.kind = kind;
        StorageReader storage = new StorageReader(root);
        Declarations declarations = new Declarations(shortname, List.of());
        FieldReader reader = new FieldReader(
                kind,
                storage.hasHeader(),
                storage.recordLength(kind),
                FieldReader.credit(root).orElse(null),
                declarations);
        this.fields = root.required("fields", entry -> entry.list(reader::read)).orElse(List.of());
        if (fields.isEmpty()) {
            root.problems().throwIfAny();
            throw root.placeOf("fields").problem("a file needs at least one field.");
        }
        this.scope = new FileScope(shortname, fields, declarations.faulty());
    }

    public static FileDefinition read(String shortname, String path, String text) {
        Section root = YamlFile.parse(path, text, KEYS);
        Kind kind = root.required("kind", entry -> entry.oneOf(List.of(Kind.values())))
                .orElseThrow(root.problems()::failure);
        return new FileDefinitionReader(shortname, root, kind).definition(shortname);
    }

    private FileDefinition definition(String shortname) {
        Optional<Storage> storage = root.problems().attempt(() -> new StorageReader(root).read(kind));
        FileDefinition.Reading reading = reading(root, new FileDefinition.Reading(null, List.of(), List.of()));
        Map<Integer, FileDefinition.Index> indexes = new TreeMap<>();
        each(
                "indexes",
                "0?[1-9]|[1-9][0-9]",
                "a number from 1 to 99",
                (number, entry) -> indexes.put(Integer.valueOf(number), index(entry)));
        Map<String, FileDefinition.Connection> connections = new TreeMap<>();
        each("connections", SHORTNAME, "a file's shortname", (file, entry) -> connections.put(file, connection(entry)));
        Map<String, FileDefinition.Reading> variants = new TreeMap<>();
        each(
                "variants",
                "[A-Za-z0-9]",
                "one letter or digit",
                (name, entry) -> variants.put(name, variant(name, entry, reading)));
        String text = root.optional("text", Entry::textOrEmpty).orElse(shortname);
        String help = root.optional("help", Entry::textOrEmpty).orElse("");
        boolean skips = root.optional("on-error", entry -> entry.oneOf(List.of("fail", "skip")))
                .orElse("")
                .equals("skip");
        PasswordHash password = root.optional("password", entry -> entry.parsed(PasswordHash::new))
                .orElse(null);
        boolean hidden = root.optional("hidden", Entry::flag).orElse(false);
        boolean active = root.optional("active", Entry::flag).orElse(true);
        int subsystem = root.optional("subsystem", entry -> entry.integer(0, 9)).orElse(0);
        Expectations expected = Expectations.read(root);
        root.problems().throwIfAny();
        return new FileDefinition(
                shortname,
                text,
                help,
                storage.orElseThrow(),
                fields,
                indexes,
                connections,
                reading,
                variants,
                skips,
                expected,
                password,
                hidden,
                active,
                subsystem);
    }

    private void each(String key, String pattern, String rule, BiConsumer<String, Entry> reader) {
        root.optional(key, Entry::openSection)
                .ifPresent(section -> section.entries()
                        .forEach((name, entry) -> root.problems().check(() -> {
                            if (!name.matches(pattern)) {
                                throw section.placeOf(name)
                                        .problem("each key under \"" + key + "\" is " + rule + ", not "
                                                + Wording.quote(name) + ".");
                            }
                            reader.accept(name.toUpperCase(Locale.ROOT), entry);
                        })));
    }

    private FileDefinition.Index index(Entry entry) {
        if (!entry.isSection()) {
            return new FileDefinition.Index(key(entry), "", false);
        }
        Section section = entry.section(List.of("key", "name", "unique"));
        return new FileDefinition.Index(
                keyIn(section),
                section.optional("name", Entry::text).orElse(""),
                section.optional("unique", Entry::flag).orElse(false));
    }

    private FileDefinition.Connection connection(Entry entry) {
        if (!entry.isSection()) {
            return new FileDefinition.Connection(key(entry), 1, entry.place());
        }
        Section section = entry.section(List.of("key", "index"));
        return new FileDefinition.Connection(
                keyIn(section),
                section.optional("index", index -> index.integer(1, 99)).orElse(1),
                entry.place());
    }

    private Key keyIn(Section section) {
        return section.required("key", this::key).orElseThrow(DefinitionException::alreadyNoted);
    }

    private Key key(Entry entry) {
        return KeyParser.parse(new SourceText(entry.text(), offset -> entry.place()), scope);
    }

    private FileDefinition.Reading variant(String name, Entry entry, FileDefinition.Reading usual) {
        Section section = entry.section(List.of("only", "calc", "write"));
        if (kind != Kind.RECORDS) {
            section.forbid(List.of("write"), "is for files of kind records only.");
        } else if (root.optional("file", Entry::text).orElse("").contains("*")) {
            section.forbid(List.of("write"), "needs one file to write to, so its name can hold no *.");
        } else if (!Character.isLetter(name.charAt(0))) {
            section.forbid(
                    List.of("write"),
                    "needs a variant that is named by a letter, so that its reports have a password.");
        }
        return reading(section, usual);
    }

    private FileDefinition.Reading reading(Section section, FileDefinition.Reading usual) {
        return new FileDefinition.Reading(
                section.optional(
                                "only",
                                entry -> ExpressionParser.parse(
                                        entry.source(), scope, ValueType.CONDITION, root.problems()))
                        .orElse(usual.only()),
                section.optional("calc", entry -> StatementParser.parse(entry.source(), scope, root.problems()))
                        .orElse(usual.calc()),
                section.list("write", this::writable));
    }

    private Field writable(Entry entry) {
        Field field = entry.parsed(scope::definition);
        if (field.position() instanceof Field.Absent) {
            throw entry.problem(field.name() + " is not in the record, so it cannot be written.");
        }
        return field;
    }
}
