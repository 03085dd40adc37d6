package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.scheduler.housekeeping.Backup;

/** {@code /api/backup}. */
@RestController
class BackupRoutes {
    private final Backup backup;

    BackupRoutes(Backup backup) {
        this.backup = backup;
    }

    @GetMapping("/api/backup")
    @Needs(value = Role.ADMINISTRATOR, everywhere = true)
    @Operation(summary = "Download a consistent backup, as a zip file")
    void download(HttpServletResponse response, Caller caller) throws IOException {
        caller.did("asked for a backup");
        backup.write(() -> {
            response.setContentType("application/zip");
            return response.getOutputStream();
        });
    }
}
