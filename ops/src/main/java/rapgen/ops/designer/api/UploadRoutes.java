package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.unit.UnitFile;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Takes a data file into a logical unit. */
@RestController
@Needs(Role.DESIGNER)
class UploadRoutes {

    static final long LARGEST = 1L << 30;

    /** No folders, and no definitions, since a unit may be the home itself. */
    private static final Pattern NAME =
            Pattern.compile("(?i)(?!.*\\.ya?ml$)[^./\\\\:{}\\p{Cc}][^/\\\\:{}\\p{Cc}]{0,119}(?<![. ])");

    private final Home home;
    private final Clock clock;

    UploadRoutes(Home home, Clock clock) {
        this.home = home;
        this.clock = clock;
    }

    static boolean isDataFile(UnitFile file) {
        return NAME.matcher(file.name()).matches();
    }

    static UnitFile checked(UnitFile file) {
        if (!isDataFile(file)) {
            throw new WrongCall(
                    Wording.quote(file.name())
                            + " cannot be the name of an upload. It has up to 120 characters, none of / \\ : { }, no point at either end, and is no YAML file.");
        }
        return file;
    }

    @Operation(
            summary =
                    "Upload a data file as the body, to a name such as 0/sales.csv. With \"more\", a further piece follows under the answer's id.")
    @PostMapping("/api/design/uploads")
    UploadInPieces.Received upload(
            @RequestParam String file,
            @RequestParam(required = false) @Nullable UUID id,
            @RequestParam(defaultValue = "false") boolean more,
            HttpServletRequest request,
            Caller caller) {
        UnitFile name = checked(UnitFile.parse(file));
        UploadInPieces upload = new UploadInPieces(
                DesignRights.units(caller, home, name.unit()).locate(name),
                LARGEST,
                "an upload may have 1 GB, in pieces of 3 MB. Copy a larger file into the unit's folder.",
                whole -> {},
                clock);
        return upload.take(name.toString(), name.toString(), id, more, request, caller);
    }
}
