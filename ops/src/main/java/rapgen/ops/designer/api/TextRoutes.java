package rapgen.ops.designer.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.system.Language;
import rapgen.config.system.Languages;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.text.Encodings;

/** Function 92, DMS.TEXT. */
@RestController
@RequestMapping("/api/design/texts")
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
class TextRoutes {

    private static final String TEXT = "text.";

    private final Home home;
    private final DefinitionEditor editor;

    TextRoutes(Home home, DefinitionEditor editor) {
        this.home = home;
        this.editor = editor;
    }

    @Operation(summary = "Add a language, which starts with the texts of one that comes with rapgen.")
    @PostMapping
    ChangeResult add(@RequestParam String language, @RequestParam(defaultValue = "en") String basedOn, Caller caller) {
        String code = code(language);
        if (Languages.codes(home.list(Languages.FOLDER)).contains(code)) {
            throw new Conflict("there is a language " + code + " already. Change its texts instead.");
        }
        editor.save(
                caller,
                editor.designer(caller),
                Draft.fresh(Languages.file(code), "")
                        .edit(yaml -> yaml.set(YamlPath.of("based-on"), YamlValue.of(basedOn))));
        return new ChangeResult("Added language " + code + ".", Addresses.texts(code));
    }

    @Operation(
            summary =
                    "Change a language's marks, and its texts as \"text.KEY\". An empty one goes back to what it is based on.")
    @PostMapping("/{language}")
    ChangeResult change(
            @PathVariable String language,
            @RequestParam String version,
            @RequestParam Map<String, String> form,
            Caller caller) {
        String code = code(language);
        Draft draft = opened(caller, code, version);
        YamlValue root = draft.yaml().value();
        for (Map.Entry<String, String> given : form.entrySet()) {
            String key = given.getKey();
            if (key.startsWith(TEXT) || key.matches("decimal|thousands|day-first")) {
                YamlPath path =
                        key.startsWith(TEXT) ? YamlPath.of("texts", key.substring(TEXT.length())) : YamlPath.of(key);
                root = given.getValue().isEmpty() ? path.remove(root) : path.set(root, YamlValue.of(given.getValue()));
            }
        }
        YamlValue wanted = root;
        editor.save(caller, editor.designer(caller), draft.edit(yaml -> yaml.saying(wanted)));
        return new ChangeResult("Saved " + draft.path() + ".", Addresses.texts(code));
    }

    @Operation(summary = "Dump all of a language's texts as YAML.")
    @GetMapping("/{language}/dump")
    ResponseEntity<String> dump(@PathVariable String language) {
        String code = code(language);
        if (!Languages.codes(home.list(Languages.FOLDER)).contains(code)) {
            throw new NotFound("there is no language " + code + ". Add it first.");
        }
        Language found = new Languages(home::read).named(code);
        YamlValue.Keys texts = YamlValue.keys();
        for (String key : Language.keys()) {
            texts = texts.with(key, found.text(key));
        }
        YamlValue all = YamlValue.keys()
                .with("suffix", found.suffix())
                .with("decimal", String.valueOf(found.decimalMark()))
                .with("thousands", String.valueOf(found.thousandsMark()))
                .with("day-first", String.valueOf(found.dayFirst()))
                .with("texts", texts);
        return ResponseEntity.ok()
                .contentType(new MediaType("application", "yaml", UTF_8))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + code + ".yaml")
                .body(YamlText.of(Languages.file(code), "").saying(all).text());
    }

    @Operation(summary = "Load a dump, in base64, in place of the home's texts for a language.")
    @PostMapping("/{language}/load")
    ChangeResult load(
            @PathVariable String language, @RequestParam String version, @RequestParam String dump, Caller caller) {
        String code = code(language);
        editor.save(
                caller,
                editor.designer(caller),
                opened(caller, code, version).withText(Encodings.decode(AttachedFile.bytes(dump, "a dump"))));
        return new ChangeResult("Loaded the texts of " + code + ".", Addresses.texts(code));
    }

    private Draft opened(Caller caller, String code, String version) {
        Draft now = editor.openOrStart(editor.designer(caller), Languages.file(code));
        return new Draft(now.path(), now.text(), version);
    }

    private static String code(String language) {
        return Languages.codeOf(language.toLowerCase(Locale.ROOT) + ".yaml")
                .orElseThrow(() -> new WrongCall(
                        Wording.quote(language) + " is not a language's two-letter code of ISO 639, such as sv."));
    }
}
