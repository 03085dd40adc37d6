package rapgen.benchmark;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperRunManager;
import net.sf.jasperreports.engine.data.JRCsvDataSource;

/** JasperReports as a process: {@code DESIGN COMPILED} compiles a report, and {@code COMPILED CSV LOGO PDF} runs it. */
public final class Jasper {
    private Jasper() {}

    public static void main(String[] arguments) throws JRException, IOException {
        Locale.setDefault(Locale.US);
        if (arguments.length == 2) {
            JasperCompileManager.compileReportToFile(arguments[0], arguments[1]);
            return;
        }
        JRCsvDataSource rows = new JRCsvDataSource(new File(arguments[1]), "UTF-8");
        rows.setUseFirstRowAsHeader(true);
        JasperRunManager.runReportToPdfFile(
                arguments[0], arguments[3], new HashMap<>(Map.of("logo", arguments[2])), rows);
    }
}
