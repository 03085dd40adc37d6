package rapgen.ops.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.scheduler.housekeeping.Backup;

/** {@code /api/backup}. */
@RestController
class BackupRoutes {
    private final Backup backup;

    BackupRoutes(Backup backup) {
        this.backup = backup;
    }

    @GetMapping("/api/backup")
    void download(HttpServletResponse response) throws IOException {
        backup.write(() -> {
            response.setContentType("application/zip");
            return response.getOutputStream();
        });
    }
}
