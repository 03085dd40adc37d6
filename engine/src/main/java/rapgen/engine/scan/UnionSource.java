package rapgen.engine.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.warning.Warnings;
import rapgen.value.Values;

/**
 * The members of a union, one after the other. Each is read as it would be alone, with its own condition, calculations
 * and rule for bad records, and its values are then handed to the union's fields of the same names.
 */
final class UnionSource implements RecordSource {
    private final Iterator<FileDefinition> members;
    private final RunContext context;
    private final List<Cursor> cursors = new ArrayList<>();
    private FileDefinition member;
    private Input input;

    UnionSource(FileDefinition union, RunContext context) throws IOException {
        this.members = union.members().iterator();
        this.context = context;
        this.member = members.next();
        this.input = new Input(member, context);
    }

    @Override
    public RecordCursor cursor() {
        Cursor cursor = new Cursor();
        cursors.add(cursor);
        return cursor;
    }

    @Override
    public String name() {
        return input.name();
    }

    String fileAtHand() {
        return input.fileAtHand();
    }

    @Override
    public boolean nextFile() throws IOException {
        if (input.next()) {
            return true;
        }
        if (!members.hasNext()) {
            return false;
        }
        input.close();
        member = members.next();
        input = new Input(member, context);
        cursors.forEach(Cursor::enterMember);
        return true;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Fills one field of the union from the member at hand. */
    private static final class Handover implements Runnable {
        private static final int LACKING = -1;

        private final FieldSlot target;
        private Values from = new Values(0);
        private int slot = LACKING;
        private int decimals;

        Handover(FieldSlot target) {
            this.target = target;
        }

        @Override
        public void run() {
            if (slot == LACKING) {
                target.setEmpty();
            } else {
                target.take(from, slot, decimals);
            }
        }

        String shown() {
            Format format = target.field().format();
            if (slot == LACKING || from.isEmpty(slot, format.type())) {
                return "";
            }
            return format.type() == ValueType.NUMBER
                    ? from.decimal(slot, decimals).toPlainString()
                    : from.constant(slot, format).toString();
        }
    }

    private final class Cursor implements RecordCursor {
        private final Map<Field, Handover> handovers = new LinkedHashMap<>();
        private Warnings warnings = context.warnings();
        private Input.@Nullable Reader reader;
        private long record = -1;

        @Override
        public Runnable decoder(FieldSlot target) {
            Handover handover = new Handover(target);
            handovers.put(target.field(), handover);
            return handover;
        }

        @Override
        public void begin(Warnings ofThread) {
            warnings = ofThread;
            enterMember();
        }

        void enterMember() {
            Slots slots = new Slots(member.variables());
            Values values = slots.newValues();
            Set<Variable> wanted = new HashSet<>();
            handovers.forEach((field, handover) -> {
                Optional<Variable> own = member.fieldFor(field).map(Field::variable);
                own.ifPresent(wanted::add);
                handover.from = values;
                handover.slot = own.map(slots::of).orElse(Handover.LACKING);
                handover.decimals =
                        own.map(variable -> variable.format().decimals()).orElse(0);
            });
            reader = input.reader(wanted, new CalcCompiler(slots, values, warnings));
        }

        private Input.Reader reader() {
            return Objects.requireNonNull(reader, "the cursor has not begun");
        }

        @Override
        public boolean load() {
            return reader().load();
        }

        @Override
        public boolean advance() {
            boolean found = reader().next();
            record += found ? 1 : 0;
            return found;
        }

        @Override
        public long recordNumber() {
            return record;
        }

        @Override
        public long position() {
            return reader().position();
        }

        @Override
        public String unit() {
            return reader().unit();
        }

        @Override
        public Cell cell(Field field) {
            return Cell.showing(Objects.requireNonNull(handovers.get(field))::shown);
        }
    }
}
