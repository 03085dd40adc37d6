package rapgen.ops.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeanUtils;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.PassedParameters;
import rapgen.config.selector.SelectorPath;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Grant;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.User;

/** Report 090101 reads report 090201, which has a password and stands behind a selector entry with another. */
class ReportPasswordsTest {
    private static final List<SelectorPath> OPEN = List.of(SelectorPath.OPEN);

    @TempDir
    Path folder;

    private ReportPasswords passwords;
    private Report outer;

    @BeforeEach
    void aGuardedReportBeneath() throws IOException {
        String fields = "fields: [{name: who, format: '4'}]\n";
        write("systems/01/system.yaml", "name: One");
        write("systems/01/files/RE.yaml", "kind: report\nreport: '090201'\n" + fields);
        write("systems/01/reports/01.yaml", "name: Outer\nfile: RE\ncolumns: [who]");
        write("systems/02/system.yaml", "name: Two");
        write("systems/02/files/SA.yaml", "kind: csv\nfile: 0/sa.csv\n" + fields);
        write(
                "systems/02/reports/01.yaml",
                "name: Inner\nfile: SA\ncolumns: [who]\npassword: "
                        + PasswordHash.of("own").hash());
        write(
                "selectors/MAIN.yaml",
                "heading: Main\nentries: [{text: Inner, program: '090201', password: '"
                        + PasswordHash.of("entry").hash() + "'}]");
        Home home = Home.at(folder);
        passwords = made(ReportPasswords.class, home, new PasswordThrottle(Clock.systemUTC()), null);
        outer = new Catalog(home).report(FunctionCode.parse("090101"));
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    /** A token's right passwords reach neither the sessions nor the audit trail, so those are left out. */
    private static <T> T made(Class<T> type, @Nullable Object... parts) {
        return type.cast(BeanUtils.instantiateClass(type.getDeclaredConstructors()[0], parts));
    }

    private static Caller caller(String roles) {
        User user = new User("ann", Grant.parseAll(roles), false);
        return made(Caller.class, new Credentials.Holder(1, Credentials.Kind.TOKEN, user, ""), "", null);
    }

    private List<SelectorPath> open(String roles, String... given) {
        return passwords.open(caller(roles), OPEN, outer, PassedParameters.NOTHING, List.of(given));
    }

    @Test
    void a_start_needs_every_password_of_the_report_beneath() {
        assertThatThrownBy(() -> open("user")).isInstanceOf(PasswordNeeded.class);
        assertThatThrownBy(() -> open("user", "own")).isInstanceOf(PasswordNeeded.class);
        assertThatThrownBy(() -> open("user", "entry")).isInstanceOf(PasswordNeeded.class);
        assertThat(open("user", "entry", "own")).isEqualTo(OPEN);
        assertThat(passwords.countBeneath(caller("user"), OPEN, outer, PassedParameters.NOTHING))
                .isEqualTo(Map.of(FunctionCode.parse("090201"), 2));
    }

    @Test
    void a_start_needs_a_role_in_the_system_of_the_report_beneath() {
        assertThatThrownBy(() -> open("administrator:01", "entry", "own"))
                .hasMessageContainingAll("reads report 090201", "role user in system 02");
    }
}
