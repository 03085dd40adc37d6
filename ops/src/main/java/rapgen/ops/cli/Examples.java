package rapgen.ops.cli;

import java.util.List;
import java.util.stream.Stream;

/** The examples at the foot of each command's help. */
final class Examples {

    private Examples() {}

    /** The empty name gives those for the program as a whole. */
    static String[] of(String command) {
        List<String> examples = switch (command) {
            case "demo" -> List.of("demo", "demo --home /tmp/demo --port 9000");
            case "init" -> List.of("init reports", "init --demo playground");
            case "check" -> List.of("check --home reports");
            case "run" -> List.of("run 096301", "run 096301 --level 1 --format csv --out stock.csv");
            case "serve" -> List.of("serve --home reports", "serve --bind 0.0.0.0 --port 8443");
            case "queue" -> List.of("queue 096301 --as-of 2026-06-30 --wait", "queue 096303 --start 2 --hold");
            case "selector" -> List.of("selector", "selector STOCK < answers.txt");
            case "jobs" ->
                List.of(
                        "jobs --state failed",
                        "jobs --report stock --from 2026-12-01",
                        "jobs show 17",
                        "jobs retry 17 --current");
            case "spool" -> List.of("spool", "spool get 12 --format pdf --out stock.pdf");
            case "printers" -> List.of("printers", "printers pause '$LPT'");
            case "ports" -> List.of("ports pause 2", "ports drain --wait");
            case "schedule" ->
                List.of(
                        "schedule next nightly --count 5",
                        "schedule run nightly",
                        "schedule run nightly --from 2026-12-01 --to 2026-12-05");
            case "troubles" -> List.of("troubles", "troubles mend job-17-1", "troubles acknowledge --all");
            case "import" -> List.of("import 0/orders.csv --system 63 --as OR");
            case "design" -> List.of("design --help");
            case "users" ->
                List.of("users add ida operator:63 designer:63", "users link", "users token ida --label monitoring");
            case "backup" -> List.of("backup rapgen.zip");
            case "move-database" -> List.of("move-database --home reports");
            case "hash-password" -> List.of("hash-password");
            case "completion" -> List.of("completion > /etc/bash_completion.d/rapgen");
            default -> List.of("demo", "run 096301 --home demo", "queue --help");
        };
        return Stream.concat(Stream.of("", "Examples:"), examples.stream().map(example -> "  rapgen " + example))
                .toArray(String[]::new);
    }
}
