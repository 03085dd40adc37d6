package rapgen.ops.pages;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.definition.catalog.Catalog;
import rapgen.engine.datafile.InputRead;
import rapgen.ops.api.JobView;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.WrongCall;

/** Finds the definitions that a job's failure names, for someone who may edit them. */
record FailedDefinitions(Home home) {
    /** Their paths: those of the files that the message names, and then the report's. */
    List<String> namedBy(JobView job, User user) {
        FunctionCode code = FunctionCode.parse(job.code());
        String message = job.message();
        if (!job.state().equals("failed") || message == null || !user.has(Role.DESIGNER, code.system())) {
            return List.of();
        }
        Stream<String> shortnames = Stream.concat(
                job.inputs().stream()
                        .filter(input -> message.contains(input.name()))
                        .map(InputRead::shortname),
                Pattern.compile("(?:\\bfile |READ\\()([A-Z][A-Z0-9])\\b")
                        .matcher(message)
                        .results()
                        .map(found -> found.group(1)));
        String own = "systems/" + FunctionCode.twoDigits(code.system());
        return Stream.concat(
                        shortnames
                                .distinct()
                                .flatMap(name -> named(filesFolder(code, own), "(?i)" + name + "[^A-Z0-9].*")),
                        named(own + "/reports", FunctionCode.twoDigits(code.report()) + "\\D.*"))
                .toList();
    }

    private String filesFolder(FunctionCode code, String own) {
        try {
            return "systems/"
                    + FunctionCode.twoDigits(
                            new Catalog(home).system(code.system()).filesFrom()) + "/files";
        } catch (WrongCall broken) {
            return own + "/files";
        }
    }

    private Stream<String> named(String folder, String pattern) {
        return home.list(folder).stream()
                .filter(name -> name.matches(pattern) && name.matches("(?i).*\\.ya?ml"))
                .map(name -> folder + "/" + name);
    }
}
