package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.style.StyleFile;
import rapgen.config.style.Styles;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.CopyAndDelete;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.StyleTrial;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Adds styles, and takes in their files. A style is opened, saved and deleted like any other definition. */
@RestController
@RequestMapping("/api/design/styles")
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
class StyleRoutes {
    private static final int MOST_MEGABYTES = 24;
    private static final String FILE_NAME = "(?i)[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]{0,115}\\.(png|jpe?g|pdf|ttf)";

    private final Home home;
    private final DefinitionEditor editor;
    private final Clock clock;

    /** The styles that can be chosen, and the files that they may name. */
    record StyleList(List<String> styles, List<String> files) {}

    StyleRoutes(Home home, DefinitionEditor editor, Clock clock) {
        this.home = home;
        this.editor = editor;
        this.clock = clock;
    }

    @Operation(summary = "List the styles, and the fonts, pictures and PDFs that they may name.")
    @Needs(Role.DESIGNER)
    @GetMapping
    StyleList list() {
        return new StyleList(home.styles().names(), home.styles().folder().names());
    }

    @Operation(summary = "Add a style: one that is based on a built-in style, or a copy of one of the home's.")
    @PostMapping
    ChangeResult add(@RequestParam String name, @RequestParam(defaultValue = "typeset") String from, Caller caller) {
        Styles styles = home.styles();
        if (!name.matches(Styles.NAME)) {
            throw new WrongCall(Wording.quote(name) + " cannot be a style's name, which has " + Styles.NAME_RULE + ".");
        }
        if (styles.names().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new Conflict("there is already a style " + name + ". Choose another name.");
        }
        Designer designer = editor.designer(caller);
        String text = Styles.builtIn(from)
                .map(base -> "based-on: " + base.name() + "\n")
                .orElseGet(() -> designer.open(styles.pathOf(from)).text());
        Draft saved = editor.save(caller, designer, Draft.fresh(Styles.FOLDER + "/" + name + ".yaml", text));
        return new ChangeResult(
                "Added the style " + name + ".", Addresses.editor(saved.path().path()));
    }

    @Operation(
            summary =
                    "Upload a logo, a font or stationery as the body. With \"more\", a further piece follows under the answer's id.")
    @PostMapping("/files")
    UploadInPieces.Received upload(
            @RequestParam String file,
            @RequestParam(required = false) @Nullable UUID id,
            @RequestParam(defaultValue = "false") boolean more,
            HttpServletRequest request,
            Caller caller) {
        if (!file.matches(FILE_NAME)) {
            throw new WrongCall(
                    Wording.quote(file)
                            + " cannot be a style's file. A logo ends in .png or .jpg, a font in .ttf and stationery in .pdf, and a name has up to 120 characters and none of / \\ :.");
        }
        UploadInPieces upload = new UploadInPieces(
                new DefinitionStore(home).placeOfStyleFile(file),
                (long) MOST_MEGABYTES << 20,
                "a style's file may have " + MOST_MEGABYTES + " MB, in pieces of 3 MB. Make it smaller.",
                whole -> requireUsable(new StyleFile(file, whole)),
                clock);
        return upload.take(file, Styles.FOLDER + "/" + file, id, more, request, caller);
    }

    @Operation(summary = "Delete a logo, a font or stationery that no style names.")
    @PostMapping("/files/delete")
    ChangeResult deleteFile(@RequestParam String file, Caller caller) {
        new CopyAndDelete(editor.designer(caller)).deleteStyleFile(file);
        caller.did("deleted " + Styles.FOLDER + "/" + file);
        return new ChangeResult("Deleted " + Styles.FOLDER + "/" + file + ".", "/design");
    }

    private static void requireUsable(StyleFile file) {
        List<String> causes = StyleTrial.causes(
                file,
                file.name().matches("(?i).*\\.ttf")
                        ? StyleTrial.Purpose.FONT
                        : file.name().matches("(?i).*\\.pdf")
                                ? StyleTrial.Purpose.STATIONERY
                                : StyleTrial.Purpose.LOGO);
        if (!causes.isEmpty()) {
            throw new WrongCall(String.join(" ", causes));
        }
    }
}
