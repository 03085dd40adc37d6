package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Database;
import rapgen.config.home.VarFolder;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Grant;
import rapgen.ops.users.ProviderUsers;
import rapgen.ops.users.User;
import rapgen.ops.users.Users;
import rapgen.scheduler.database.ServerDatabase;

/** The statements for credentials and the audit trail, on both databases. */
class CredentialStoreTest {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void a_credential_ends_with_its_time_or_its_user_and_audit_lines_with_their_retention(
            boolean onPostgres, @TempDir Path folder) throws Exception {
        Database access = onPostgres ? new Database(Postgres.shared().databaseInUse(), "postgres", "") : null;
        try (ServerDatabase database = ServerDatabase.open(access, new VarFolder(folder))) {
            Clock later = Clock.offset(Clock.systemUTC(), Duration.ofHours(2));
            Users users = new Users(database.durability());
            Credentials credentials = new Credentials(database.durability(), Clock.systemUTC());
            String secret = credentials
                    .issue(
                            Credentials.Kind.SESSION,
                            users.add("ida", Grant.parseAll("user"), null),
                            "",
                            Duration.ofHours(1))
                    .secret();
            AuditTrail audit = new AuditTrail(database.durability(), later);
            new AuditTrail(database.durability(), Clock.systemUTC()).record("ida", "here", "old");
            audit.record("ida", "here", "new\0");
            audit.expire(Duration.ofHours(1));

            assertThat(audit.newestFirst(9, Long.MAX_VALUE).items())
                    .extracting(AuditTrail.Line::event)
                    .containsExactly("new ");
            assertThat(credentials.holderOf(secret, Credentials.Kind.SESSION)).isPresent();
            assertThat(credentials.holderOf(secret, Credentials.Kind.TOKEN)).isEmpty();
            assertThat(new Credentials(database.durability(), later).holderOf(secret, Credentials.Kind.SESSION))
                    .isEmpty();
            users.remove("ida");
            assertThat(credentials.holderOf(secret, Credentials.Kind.SESSION)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void a_providers_user_is_known_by_issuer_and_subject(boolean onPostgres, @TempDir Path folder) throws Exception {
        Database access = onPostgres ? new Database(Postgres.shared().databaseInUse(), "postgres", "") : null;
        try (ServerDatabase database = ServerDatabase.open(access, new VarFolder(folder))) {
            ProviderUsers users = new ProviderUsers(database.durability());
            List<Grant> roles = Grant.parseAll("user");

            assertThat(Stream.of(
                                    new ProviderUsers.Identity("https://a", "1", "Zoë", roles),
                                    new ProviderUsers.Identity("https://b", "1", "zoe", roles),
                                    new ProviderUsers.Identity("https://a", "1", "renamed", roles),
                                    new ProviderUsers.Identity("https://a", "1", "zoe", List.of()))
                            .map(identity ->
                                    users.admit(identity).map(User::name).orElse("refused")))
                    .containsExactly("zoe", "zoe-2", "zoe", "refused");
        }
    }
}
