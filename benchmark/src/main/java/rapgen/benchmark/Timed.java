package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A whole process from its start to its end, or a summary of several runs of it.
 *
 * @param peakBytes its largest resident size; 0 where the system does not tell
 */
record Timed(double seconds, long peakBytes, int runs) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    static Timed run(ProcessBuilder command) throws IOException, InterruptedException {
        command.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        Process process = command.start();
        long peak = 0;
        while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakOf(process));
        }
        Timed timed = since(start, peak);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(command.command() + " ended with status " + process.exitValue());
        }
        return timed;
    }

    static Timed since(long startNanos, long peakBytes) {
        return new Timed((System.nanoTime() - startNanos) / 1e9, peakBytes, 1);
    }

    static long peakOf(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) << 10 : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    /** The median time, and the highest peak. */
    static Timed summary(List<Timed> runs) {
        double[] times = runs.stream().mapToDouble(Timed::seconds).sorted().toArray();
        return new Timed(
                (times[times.length / 2] + times[(times.length - 1) / 2]) / 2,
                runs.stream().mapToLong(Timed::peakBytes).max().orElse(0),
                runs.size());
    }

    /** For a process that is too short for its peak to be seen. */
    Timed withoutPeak() {
        return new Timed(seconds, 0, runs);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.2f s", seconds)
                + (peakBytes > 0 ? ", " + (peakBytes >> 20) + " MB" : "");
    }
}
