package rapgen.ops.cli;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rapgen.config.home.Home;
import rapgen.config.home.VarFolder;
import rapgen.ops.homes.HomeTemplate;
import rapgen.ops.server.Server;

/** Does what a command does, in a home of its own, so that the start script can note its classes and archive them. */
public final class TrainingRun {
    private TrainingRun() {}

    /** The arguments are {@code run} or {@code serve}, and a folder to make the home in. */
    public static void main(String[] args) {
        Path home = Path.of(args[1]);
        if (args[0].equals("serve")) {
            HomeTemplate.STARTER.copyTo(home);
            Server.start(Home.at(home), VarFolder.in(home), InetAddress.getLoopbackAddress(), 0, false);
        } else {
            runReports(home);
        }
        System.exit(0);
    }

    private static void runReports(Path home) {
        Rapgen.silenceLibraries();
        HomeTemplate.DEMO.copyTo(home);
        for (String call : List.of(
                "096301",
                "096302 --level 1",
                "096304 --format csv",
                "096305 --format=jsonl",
                "096306",
                "096311 --format pdf")) {
            List<String> words = new ArrayList<>(List.of(("run " + call).split(" ", -1)));
            words.addAll(List.of("--home", home.toString(), "--out", home + "/output"));
            if (Rapgen.execute(words.toArray(String[]::new)) != 0) {
                throw new IllegalStateException("the demo cannot run " + call);
            }
        }
    }
}
