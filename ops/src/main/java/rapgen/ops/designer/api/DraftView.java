package rapgen.ops.designer.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.designer.drafts.Draft;
import rapgen.designer.drafts.Secrets;
import rapgen.designer.yaml.YamlSpot;
import rapgen.designer.yaml.YamlText;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;

/**
 * A draft as an editor gets it, with stand-ins for its secrets.
 *
 * @param value its keys and values; null if the text cannot be shown as a form
 * @param notes what is no problem of the definition, and yet keeps it from working
 */
record DraftView(
        String path, String version, String text, @Nullable Object value, List<Fault> problems, List<String> notes) {

    /**
     * @param at the keys and positions that lead to the faulty value
     * @param row the line within that value, if it has several
     */
    record Fault(String file, int line, String message, List<String> at, int row) {}

    static DraftView of(Draft draft, Secrets secrets, List<Problem> problems) {
        Draft hidden = draft.withText(secrets.hide(draft.text()));
        Optional<YamlText> yaml = new Problems().attempt(draft::yaml);
        return new DraftView(
                draft.path().path(),
                draft.version(),
                hidden.text(),
                new Problems()
                        .attempt(() -> YamlAsJson.of(hidden.yaml().value()))
                        .orElse(null),
                problems.stream()
                        .map(problem -> {
                            Place place = problem.place();
                            YamlSpot spot = yaml.filter(unused ->
                                            place.file().equals(draft.path().path()))
                                    .map(text -> YamlSpot.of(text, place))
                                    .orElse(YamlSpot.TOP);
                            return new Fault(
                                    place.file(),
                                    place.line(),
                                    secrets.hide(problem.message()),
                                    spot.path().steps(),
                                    spot.row());
                        })
                        .toList(),
                List.of());
    }

    DraftView noting(List<String> newNotes) {
        return new DraftView(path, version, text, value, problems, newNotes);
    }
}
