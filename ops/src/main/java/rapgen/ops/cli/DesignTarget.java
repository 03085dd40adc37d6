package rapgen.ops.cli;

import rapgen.config.code.FunctionCode;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** What a design command is about: a system {@code 63}, a report {@code 6301} or a file {@code 63/VA}. */
sealed interface DesignTarget {
    int system();

    record WholeSystem(@Override int system) implements DesignTarget {}

    record OneReport(@Override int system, int number) implements DesignTarget {}

    record OneFile(@Override int system, String shortname) implements DesignTarget {}

    /** A report may also be named by any of its codes. */
    static DesignTarget parse(String text) {
        if (text.matches("[0-9]{1,2}")) {
            return new WholeSystem(Integer.parseInt(text));
        }
        if (text.matches("[0-9]{1,2}/" + FileDefinitionReader.SHORTNAME)) {
            return new OneFile(
                    Integer.parseInt(text.substring(0, text.indexOf('/'))), text.substring(text.indexOf('/') + 1));
        }
        if (!text.matches("[0-9]{4}|.*[0-9]{6}")) {
            throw new WrongCall(Wording.quote(text) + " is not a system (63), a report (6301) or a file (63/VA).");
        }
        FunctionCode code = FunctionCode.parse(text.length() == 4 ? "09" + text : text);
        return new OneReport(code.system(), code.report());
    }

    /** The definition of a report or a file. */
    default Draft open(Designer designer) {
        if (this instanceof OneReport report) {
            return designer.openReport(system(), report.number());
        }
        if (this instanceof OneFile file) {
            return designer.openFile(system(), file.shortname());
        }
        throw new WrongCall("name a report (6301) or a file (63/VA), not a whole system.");
    }
}
