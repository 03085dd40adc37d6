package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.drafts.Draft;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.designer.importing.records.Copybook;
import rapgen.designer.importing.records.Imported;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;

/** Reads any text as a copybook, and what follows a form feed as its member M. What is not refused must be a sound definition. */
public final class CopybookFuzzer {
    private CopybookFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] texts = (new String(input, UTF_8) + "\f").split("\f", -1);
        Draft draft;
        try {
            Imported imported =
                    Copybook.read("main", texts[0], null, new CopyMembers(List.of("m"), name -> texts[1], ""));
            draft = imported.after(YamlValue.keys().with("kind", "records").with("file", "0/data"))
                    .into(Draft.fresh("systems/01/files/DA.yaml", ""));
        } catch (WrongCall refused) {
            return;
        }
        FileDefinitionReader.read("DA", "file", draft.text());
    }
}
