package rapgen.ops.signin;

import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.User;

/** The user behind a request. A route gets it by naming it as a parameter. */
public final class Caller {

    private final Credentials.Holder holder;
    private final String address;
    private final AuditTrail audit;

    Caller(Credentials.Holder holder, String address, AuditTrail audit) {
        this.holder = holder;
        this.address = address;
        this.audit = audit;
    }

    public static Optional<Caller> current() {
        return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
                .map(Authentication::getPrincipal)
                .filter(Caller.class::isInstance)
                .map(Caller.class::cast);
    }

    public User user() {
        return holder.user();
    }

    public Credentials.Holder credential() {
        return holder;
    }

    public String name() {
        return holder.user().name();
    }

    /** Adds to the audit trail. */
    public void did(String event) {
        audit.record(name(), address, event);
    }
}
