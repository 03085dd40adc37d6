package rapgen.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import rapgen.config.password.PasswordHash;

/** One server with selectors, passwords and two systems, which the tests of users and pages share. */
final class SharedServer {

    /** Text that would do something if it were taken for HTML, or for a terminal's commands. */
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    static final Homes HOME = home();
    static final RunningServer SERVER = RunningServer.on(HOME);

    private SharedServer() {}

    private static Homes home() {
        try {
            Path folder = Files.createTempDirectory(Program.CHECKOUT.resolve("src/test/target"), "office");
            return Homes.usual(folder, 2)
                    .write("rapgen.yaml", "phantom-ports: 2\nlimits: {screen-runs: 1}")
                    .write(
                            "printers.yaml",
                            "printers:\n  - {name: $LPT, form: '000131072'}\n  - {name: TRAY, form: '000131072', to: 'folder:out'}")
                    .write("schedules/yearly.yaml", "run: '090101'\ncron: '0 3 29 2 *'")
                    .report(4, """
                            name: Ledger
                            file: MA
                            start-data: [{name: last, format: "3,", prompt: Last number}]
                            select: id <= last
                            columns: [id, amount]
                            totals: [amount]""")
                    .report(5, "name: Wages\nfile: TI\ncolumns: [id]")
                    .report(
                            6,
                            "name: Guarded\nfile: TI\ncolumns: [id]\npassword: "
                                    + PasswordHash.of("own word").hash())
                    .report(
                            7,
                            "name: \"" + MARKUP
                                    + "\\e[2J\"\nfile: TI\nfree: [{name: t, format: '40'}]\ncalc: {after: 't = \""
                                    + MARKUP + "\"'}\ncolumns: [t]")
                    .report(8, Homes.endless("timeout: 3s"))
                    .write("systems/02/system.yaml", "name: Lager\nlanguage: da\nfiles-from: 01")
                    .write("systems/02/reports/01.yaml", "name: Lagerliste\nfile: TI\ncolumns: [id, amount]")
                    .write("selectors/MAIN.yaml", """
                            heading: Office
                            entries:
                              - {text: Ledger, program: "09/DMS.R,090104"}
                              - {text: At once, program: "090101", runmod: 2}
                              - {text: Payroll, selector: PAY, password: "%s"}
                              - {text: Guarded, program: "090106"}
                              - {text: "%s\\e[2J", program: "090107"}
                              - {text: Endless, program: "090108", abort: false}
                              - {text: Lager, program: "090201", param1: "007"}""".formatted(
                                    PasswordHash.of("pay word").hash(), MARKUP))
                    .write(
                            "selectors/PAY.yaml",
                            "heading: Payroll\nentries: [{text: Wages, program: '090105', runmod: 1}]");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
