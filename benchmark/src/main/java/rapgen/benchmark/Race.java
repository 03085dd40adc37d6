package rapgen.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times some contenders in turn, round after round, so that a slow minute of the machine hits all alike.
 *
 * @param rounds at least so many. More follow, up to 15, while the race is likely to stay within 30 seconds
 */
record Race(int rounds) {
    static final String TABLE_HEAD =
            "| Work | rapgen | Against | Its time | Ratio | Goal | Rounds |\n|---|---|---|---|---|---|---|";

    private static final int MOST_ROUNDS = 15;
    private static final double SECONDS = 30;

    interface Contender {
        Timed run() throws IOException, InterruptedException;
    }

    List<Timed> run(List<Contender> contenders) throws IOException, InterruptedException {
        List<List<Timed>> runs = contenders.stream()
                .<List<Timed>>map(unused -> new ArrayList<>())
                .toList();
        long start = System.nanoTime();
        int done = 0;
        do {
            for (int i = 0; i < contenders.size(); i++) {
                runs.get(i).add(contenders.get(i).run());
            }
            done++;
        } while (done < rounds
                || (done < MOST_ROUNDS && Timed.since(start, 0).seconds() * (done + 1) / done < SECONDS));
        return runs.stream().map(Timed::summary).toList();
    }

    static void printRow(String work, Timed own, String against, Timed other, double goal) {
        double ratio = own.seconds() / other.seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.2f | %.1f%s | %d |%n",
                work,
                own,
                against,
                other,
                ratio,
                goal,
                ratio > goal ? ", missed" : "",
                own.runs());
    }
}
