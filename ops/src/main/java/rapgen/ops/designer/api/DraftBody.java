package rapgen.ops.designer.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.designer.drafts.Draft;
import rapgen.designer.drafts.Secrets;
import rapgen.ops.signin.Caller;
import rapgen.problem.WrongCall;

/**
 * A draft as an editor sends it.
 *
 * @param version the one that it was opened with; by default the file must be new
 * @param value keys and values as JSON. If it is given, the text is changed to say them, and keeps its comments
 */
record DraftBody(
        @Nullable String path,
        @Nullable String text,
        @Nullable String version,
        @Nullable String value) {

    Draft draft(Caller caller, Home home) {
        if (path == null || text == null) {
            throw new WrongCall("send a form with \"path\" and \"text\".");
        }
        Draft draft =
                new Draft(DesignRights.require(caller, path), text, Objects.requireNonNullElse(version, Draft.NEW));
        String json = value;
        Draft changed = json == null ? draft : draft.edit(yaml -> yaml.saying(YamlAsJson.parse(json)));
        return changed.withText(secrets(home, draft).restore(changed.text()));
    }

    static Secrets secrets(Home home, Draft draft) {
        return new Secrets(home.read(draft.path().path()).orElse(""));
    }
}
