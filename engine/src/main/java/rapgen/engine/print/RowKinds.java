package rapgen.engine.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.engine.calc.Slots;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.RowShape;

/** The shapes of a report's rows as they are collected, each with the variables that fill its cells. */
final class RowKinds {
    private final List<RowShape> shapes = new ArrayList<>();
    private final List<List<Variable>> variables = new ArrayList<>();
    private final Map<String, String> titles = new HashMap<>();

    List<RowShape> shapes() {
        return List.copyOf(shapes);
    }

    /** By the key of a cell. */
    Map<String, String> titles() {
        return Map.copyOf(titles);
    }

    List<int[]> slots(Slots slots) {
        return variables.stream().map(slots::of).toList();
    }

    List<Variable> variablesOf(int shape) {
        return variables.get(shape);
    }

    /** The cells of one shape in the making. */
    final class Draft {
        private final Map<Variable, Variable> standIns;

        Draft() {
            this(Map.of());
        }

        /** Its cells show the stand-in of each variable that has one. */
        Draft(Map<Variable, Variable> standIns) {
            this.standIns = standIns;
        }

        private final List<RowShape.Cell> cells = new ArrayList<>();
        private final List<Variable> sources = new ArrayList<>();
        private final Set<String> keys = new HashSet<>();

        /** Adds a cell that csv and jsonl show too, unless they already have its key. */
        Draft data(Reference field, int column) {
            titles.put(field.key(), field.variable().title());
            return cell(keys.add(field.key()) ? field.key() : "", field.variable(), column);
        }

        Draft pageOnly(Variable variable, int column) {
            return cell("", variable, column);
        }

        /** A place for a variable in a caption. */
        Caption.Value place(Variable variable, Format format, boolean padded, String blank) {
            Variable shown = standIns.getOrDefault(variable, variable);
            if (!sources.contains(shown)) {
                pageOnly(variable, RowShape.NO_COLUMN);
            }
            return new Caption.Value(
                    sources.indexOf(shown), shown.equals(variable) ? format : shown.format(), padded, blank);
        }

        Caption caption(@Nullable Template text) {
            return text == null
                    ? Caption.NONE
                    : new Caption(text.parts().stream().map(this::part).toList());
        }

        /** Gives the shape's index. */
        int add(RowShape.Role role, int level, int table, Caption caption, boolean newPage) {
            shapes.add(new RowShape(role, level, table, List.copyOf(cells), caption, newPage));
            variables.add(List.copyOf(sources));
            return shapes.size() - 1;
        }

        private Caption.Part part(Template.Part part) {
            if (part instanceof Template.Slot slot) {
                Variable variable = slot.field().variable();
                boolean count = variable.equals(SpecialField.PT.variable());
                return count || variable.equals(SpecialField.PP.variable())
                        ? new Caption.Page(count, slot.padded() ? slot.format().width() : 0)
                        : place(variable, slot.format(), slot.padded(), "");
            }
            if (part instanceof Template.Code code) {
                Variable variable = code.field().variable();
                return new Caption.Code(
                        place(variable, variable.format(), false, "").cell(), code.kind());
            }
            if (part instanceof Template.Mark mark) {
                return new Caption.Mark(mark.emphasis());
            }
            return part instanceof Template.Literal literal ? new Caption.Literal(literal.text()) : new Caption.Fill();
        }

        private Draft cell(String key, Variable variable, int column) {
            Variable shown = standIns.getOrDefault(variable, variable);
            cells.add(new RowShape.Cell(key, shown.format(), column));
            sources.add(shown);
            return this;
        }
    }
}
