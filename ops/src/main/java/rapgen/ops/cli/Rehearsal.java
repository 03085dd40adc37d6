package rapgen.ops.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import rapgen.ops.homes.HomeTemplate;

/** Runs reports of the demo home, so that the start script can note which classes a run needs, and archive them. */
public final class Rehearsal {
    private Rehearsal() {}

    /** The argument is a folder to make, use and delete. */
    public static void main(String[] args) throws IOException {
        Rapgen.silenceLibraries();
        Path home = Path.of(args[0]);
        try {
            HomeTemplate.DEMO.copyTo(home);
            for (String call :
                    List.of("096301", "096302 --level 1", "096304 --format csv", "096305 --format=jsonl", "096306")) {
                List<String> words = new ArrayList<>(List.of(("run " + call).split(" ", -1)));
                words.addAll(List.of(
                        "--home",
                        home.toString(),
                        "--out",
                        home.resolve("output").toString()));
                if (Rapgen.execute(words.toArray(String[]::new)) != 0) {
                    throw new IllegalStateException("the demo cannot run " + call);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(home);
        }
    }
}
