package rapgen.ops.designer.api;

import rapgen.config.code.FunctionCode;
import rapgen.ops.html.Show;

/** Where the designer's pages are. */
public final class Addresses {

    private Addresses() {}

    public static String system(int system) {
        return "/design/" + FunctionCode.twoDigits(system);
    }

    public static String files(int system) {
        return system(system) + "/files";
    }

    public static String report(FunctionCode code) {
        return system(code.system()) + "/reports/" + FunctionCode.twoDigits(code.report());
    }

    public static String editor(String path) {
        return "/design/edit?path=" + Show.inAddress(path);
    }

    public static String printout(String path) {
        return "/design/print?path=" + Show.inAddress(path);
    }

    public static String texts(String language) {
        return "/design/texts?language=" + Show.inAddress(language);
    }
}
