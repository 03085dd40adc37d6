package rapgen.ops.cli;

import picocli.CommandLine.Option;
import rapgen.ops.client.ServerClient;

/** The flags by which jobs and spool files are found. */
final class SearchOptions {
    @Option(names = "--report", paramLabel = "NAME", description = "Only reports with this in their name.")
    String report = "";

    @Option(
            names = "--owner",
            paramLabel = "USER",
            description = "Only this user's. A schedule's are those of \"schedule NAME\".")
    String owner = "";

    @Option(names = "--from", paramLabel = "DAY", description = "Only those of this day or later.")
    String from = "";

    @Option(names = "--to", paramLabel = "DAY", description = "Only those of this day or earlier.")
    String to = "";

    /** To be added to a query that has begun. */
    String inQuery() {
        return "&report=" + ServerClient.encoded(report) + "&owner=" + ServerClient.encoded(owner) + "&from="
                + ServerClient.encoded(from) + "&to=" + ServerClient.encoded(to);
    }
}
