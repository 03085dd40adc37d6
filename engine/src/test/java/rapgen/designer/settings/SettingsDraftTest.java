package rapgen.designer.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Database;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.SettingsTexts;
import rapgen.config.printer.Secret;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.settings.SettingsDraft.AlertsForm;
import rapgen.designer.settings.SettingsDraft.MailForm;
import rapgen.designer.settings.SettingsDraft.SourceForm;

class SettingsDraftTest {
    private static final String SECRET = " it's #1: \"{ø}\" \\ ";
    private static final String BY_HAND =
            "# Ours.\nphantom-ports: 3  # no more\nsources:\n  old: {url: 'jdbc:h2:mem:'}\n";

    @TempDir
    Path folder;

    private Home home;
    private Set<String> variables = Set.of();

    @BeforeEach
    void makeHome() throws IOException {
        Files.writeString(folder.resolve("rapgen.yaml"), BY_HAND);
        Files.writeString(folder.resolve(".gitignore"), "/var/");
        home = Home.at(folder);
    }

    private void save(Function<SettingsDraft, SettingsTexts> change) {
        new DefinitionStore(home).changeSettings(texts -> change.apply(new SettingsDraft(folder, texts, variables)));
    }

    private void saveMail(String host, String security, String password) {
        save(draft -> draft.withMail(new MailForm(host, "587", security, "r@example.org", "ann", password)));
    }

    private void saveSource(String name, String host, String database, String password) {
        save(draft ->
                draft.withSource(name, new SourceForm("postgresql", host, "", database, false, "", "ann", password)));
    }

    private String read(String name) {
        return home.read(name).orElseThrow();
    }

    @Test
    void secrets_go_into_a_file_that_only_its_owner_reads_and_git_ignores() throws IOException {
        saveMail("a.example", "", SECRET);
        saveSource("shop", "db.example", "shop", "sesame");
        save(draft -> draft.withAlerts(
                new AlertsForm(List.of("n@example.org"), "07:00", "https://chat.example/sesame", false)));

        assertThat(home.settings().mail().password()).isEqualTo(SECRET);
        assertThat(home.settings().source("shop").database())
                .isEqualTo(new Database("jdbc:postgresql://db.example:5432/shop", "ann", "sesame"));
        assertThat(home.settings().alerts().webhook()).hasToString("https://chat.example/sesame");
        assertThat(read("rapgen.yaml")).startsWith(BY_HAND).doesNotContain("sesame", "#1");
        assertThat(read(".gitignore")).isEqualTo("/var/\n/secrets.yaml\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("secrets.yaml"))))
                .isEqualTo("rw-------");
    }

    @Test
    void a_stored_password_is_kept_for_its_own_server_and_goes_to_no_other() throws IOException {
        saveMail("a.example", "", "sesame");
        saveSource("shop", "db.example", "shop", "sesame");
        saveMail("a.example", "starttls", "");
        assertThat(home.settings().mail().password()).isEqualTo("sesame");

        assertThatThrownBy(() -> saveMail("b.example", "", "")).hasMessageContaining("Type the password again");
        assertThatThrownBy(() -> saveMail("a.example", "none", "")).hasMessageContaining("Type the password again");
        assertThatThrownBy(() -> saveSource("shop", "b.example", "shop", ""))
                .hasMessageContaining("Type the password again");
        Files.writeString(folder.resolve("rapgen.yaml"), read("rapgen.yaml").replace("a.example", "b.example"));
        assertThat(home.settings().mail().password()).isEmpty();
    }

    @Test
    void a_password_that_was_written_by_hand_moves_to_the_secrets_and_goes_with_its_server() throws IOException {
        Files.writeString(
                folder.resolve("rapgen.yaml"),
                "mail: {host: a.example, from: r@example.org, user: ann, password: sesame}\n");
        assertThatThrownBy(() -> saveMail("b.example", "", "")).hasMessageContaining("Type the password again");
        saveMail("a.example", "", "");
        assertThat(read("rapgen.yaml")).doesNotContain("sesame");
        assertThat(home.settings().mail().password()).isEqualTo("sesame");

        save(SettingsDraft::withoutMail);
        assertThat(read("secrets.yaml")).doesNotContain("sesame");
    }

    @Test
    void a_printer_cannot_have_the_stored_secrets_as_its_password() {
        saveMail("a.example", "", "sesame");
        assertThatThrownBy(() -> new Secret(Secret.Source.FILE, "./secrets.yaml").reveal(folder))
                .hasMessageContaining("secrets of the settings");
    }

    @Test
    void no_part_of_an_address_can_bring_a_parameter() {
        for (String sign : "? & ; / \\ # % = , ( @ : \n".split(" ")) {
            assertThatThrownBy(() -> saveSource("shop", "db" + sign + "x", "shop", ""))
                    .hasMessageContaining("host");
            assertThatThrownBy(() -> saveSource("shop", "db", "shop" + sign + "x", ""))
                    .hasMessageContaining("database");
        }
        assertThatThrownBy(() ->
                        save(draft -> draft.withSource("shop", new SourceForm("h2", "db", "", "x", false, "", "", ""))))
                .hasMessageContaining("driver");
        assertThat(read("rapgen.yaml")).isEqualTo(BY_HAND);
    }

    @Test
    void a_source_with_a_url_and_whatever_the_environment_sets_are_left_as_they_are() {
        variables = Set.of("RAPGEN_MAIL_PASSWORD", "RAPGEN_SOURCES_MY_SHOP_PASSWORD_FILE");
        assertThatThrownBy(() -> saveSource("old", "db", "x", "")).hasMessageContaining("written with a URL");
        assertThatThrownBy(() -> save(draft -> draft.withoutSource("old"))).hasMessageContaining("written with a URL");
        assertThatThrownBy(() -> saveMail("b.example", "", "")).hasMessageContaining("RAPGEN_MAIL_PASSWORD");
        assertThatThrownBy(() -> saveSource("My-shop", "db", "x", "")).hasMessageContaining("RAPGEN_SOURCES_MY_SHOP");
    }

    @Test
    void a_running_server_takes_new_mail_settings_and_keeps_them_while_the_file_is_broken() throws IOException {
        LiveSettings live = new LiveSettings(home, home.settings());
        Files.writeString(folder.resolve("rapgen.yaml"), "phantom-ports: 1\n");
        saveMail("a.example", "", "sesame");
        assertThat(live.now().mail().host()).isEqualTo("a.example");
        assertThat(live.now().phantomPorts()).isEqualTo(3);

        Files.writeString(folder.resolve("rapgen.yaml"), "mail: [");
        assertThat(live.now().mail().host()).isEqualTo("a.example");
    }
}
