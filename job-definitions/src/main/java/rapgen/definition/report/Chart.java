package rapgen.definition.report;

import rapgen.definition.calc.Variable;
import rapgen.definition.format.ChartKind;

/**
 * A picture of one total of a level's groups.
 *
 * @param across whether it has a series for each of the report's columns across
 * @param additive whether the values of several groups may be added up
 */
public record Chart(ChartKind kind, String title, int level, Variable of, boolean across, boolean additive) {
    public static final int MOST = 8;
}
