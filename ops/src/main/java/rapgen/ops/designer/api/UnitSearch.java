package rapgen.ops.designer.api;

import java.util.List;
import rapgen.config.unit.SelectorParameters;
import rapgen.designer.editing.UnitCheck;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** What function 93 is asked: a TAMOS system number, and the units to search. */
public record UnitSearch(SelectorParameters selector, List<Integer> units) {

    /** The units are digits. */
    public static UnitSearch parse(String param1, String units) {
        if (!units.matches("[0-9, ]*")) {
            throw new WrongCall(
                    "name the units to search by their digits, as in 039; not " + Wording.quote(units) + ".");
        }
        return new UnitSearch(
                tamosSystem(param1),
                UnitCheck.ALL_UNITS.stream()
                        .filter(unit -> units.contains(unit.toString()))
                        .toList());
    }

    static SelectorParameters tamosSystem(String param1) {
        SelectorParameters usual = SelectorParameters.DEFAULT;
        return new SelectorParameters(param1, usual.param2(), usual.programNumber(), usual.screen());
    }
}
