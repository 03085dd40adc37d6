package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Role;

/** {@code /api/audit}. */
@RestController
public class AuditRoutes {

    private final AuditTrail audit;

    /** One thing that was done. */
    public record AuditView(long id, Instant at, String user, String address, String event) {}

    AuditRoutes(AuditTrail audit) {
        this.audit = audit;
    }

    @GetMapping("/api/audit")
    @Needs(value = Role.ADMINISTRATOR, everywhere = true)
    @Operation(summary = "List the audit trail, newest first")
    public Slice<AuditView> list(
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after) {
        return audit.newestFirst(limit, after)
                .map(line -> new AuditView(line.id(), line.at(), line.user(), line.address(), line.event()));
    }
}
