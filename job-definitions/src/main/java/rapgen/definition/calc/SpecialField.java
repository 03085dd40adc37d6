package rapgen.definition.calc;

import rapgen.definition.format.Format;

/** The special fields, which the run sets. */
public enum SpecialField {
    DD("Date", "date"),
    PD("As of", "date"),
    SN("System", "30"),
    SY("System no", "2,"),
    FI("File", "30"),
    TI("Time", "8"),
    NO("Program no", "4,"),
    SC("Screen", "2,"),
    COUNT("Count", "9,"),
    LEVEL("Level", "1,"),
    RANK("Rank", "4,"),
    PP("Page", "4,"),
    PT("Pages", "4,");

    private final String title;
    private final String format;

    SpecialField(String title, String format) {
        this.title = title;
        this.format = format;
    }

    public Variable variable() {
        return new Variable(Variable.RUN, "#" + name(), Format.parse(format), title);
    }
}
