package rapgen.ops.designer.api;

import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import rapgen.config.code.FunctionCode;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;

/** The form "Send this report", as the keys of an ordinary schedule. */
record SendingForm(Map<String, String> fields) {
    private static final String DATA = "data.";

    List<String> addresses(String field) {
        return MailAddresses.in(field(field));
    }

    String field(String name) {
        return fields.getOrDefault(name, "").strip();
    }

    YamlValue.Keys timetable(FunctionCode report) {
        LocalTime time;
        try {
            time = LocalTime.parse(field("time").replaceFirst("^\\d:", "0$0"));
        } catch (DateTimeParseException e) {
            throw new WrongCall("give the time of day, such as 07:00.");
        }
        return YamlValue.keys()
                .with("run", report.toString())
                .with(
                        "cron",
                        time.getMinute() + " " + time.getHour() + " "
                                + SendingDays.parse(field("days")).cron())
                .withAny("zone", field("zone"));
    }

    YamlValue.Keys schedule(FunctionCode report, String printer, List<String> to) {
        // The format "report" shows it in the mail itself, and attaches the PDF.
        boolean inBody = field("format").equals("report");
        YamlValue entry = YamlValue.keys()
                .with("printer", printer)
                .with("to", YamlValue.texts(to))
                .with("format", inBody || field("format").isEmpty() ? "pdf" : field("format"))
                .withAny("body", inBody ? "report" : "")
                .withAny("subject", field("subject"))
                .withAny("text", field("message"));
        YamlValue.Keys data = YamlValue.keys();
        for (String name : fields.keySet()) {
            if (name.startsWith(DATA)) {
                data = data.withAny(name.substring(DATA.length()), field(name));
            }
        }
        YamlValue.Keys schedule = timetable(report)
                .withAny("as-of", field("as-of"))
                .withAny("style", field("style"))
                .withAny("if-empty", field("if-empty"))
                .with("deliver", new YamlValue.Items(List.of(entry)));
        return data.entries().isEmpty() ? schedule : schedule.with("data", data);
    }
}
