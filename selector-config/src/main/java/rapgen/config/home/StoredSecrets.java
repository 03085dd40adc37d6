package rapgen.config.home;

import java.util.HashMap;
import java.util.Map;
import rapgen.config.printer.Secret;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.DefinitionException;

/**
 * The contents of {@code secrets.yaml}. A password stands under the account that it was typed for, server and all, so
 * no change to {@code rapgen.yaml} can send it elsewhere.
 */
public record StoredSecrets(Map<String, String> byAccount) {
    public static final String FILE = Secret.SETTINGS_FILE;
    public static final String WEBHOOK = "webhook";

    /** A problem does not repeat what the file says. */
    static StoredSecrets parse(String text) {
        try {
            Map<String, String> secrets = new HashMap<>();
            Section root = YamlFile.parseOpen(FILE, text);
            root.problems().throwIfAny();
            root.entries().forEach((account, entry) -> secrets.put(account, entry.textOrEmpty()));
            return new StoredSecrets(secrets);
        } catch (DefinitionException e) {
            throw e.problems()
                    .get(0)
                    .place()
                    .problem(
                            "this is not an account with its secret. Remove the line, and type the secret again on the page Settings.");
        }
    }

    /** The one that the settings give themselves, or else the one that is stored; empty if there is neither. */
    String secret(String given, String account) {
        return given.isEmpty() ? byAccount.getOrDefault(account, "") : given;
    }

    @Override
    public String toString() {
        return FILE;
    }
}
