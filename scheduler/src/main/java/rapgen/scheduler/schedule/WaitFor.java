package rapgen.scheduler.schedule;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rapgen.config.unit.FileNameRule;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * What a schedule's run waits for before its jobs are queued.
 *
 * @param files none for the data files that its reports read
 * @param until gives the time at which it fails, from the time at which it began to wait
 */
public record WaitFor(
        List<FileNameRule> files, @Nullable Duration newerThan, Duration quiet, UnaryOperator<ZonedDateTime> until) {
    static final WaitFor USUAL = new WaitFor(List.of(), null, Duration.ofSeconds(30), from -> from.plusHours(3));

    static WaitFor read(Entry entry) {
        Section section = entry.section(List.of("files", "newer-than", "quiet", "until"));
        return new WaitFor(
                section.list("files", file -> file.parsed(FileNameRule::braced)),
                section.optional("newer-than", Entry::duration).orElse(null),
                section.optional("quiet", quiet -> quiet.text().matches("0 ?s?") ? Duration.ZERO : quiet.duration())
                        .orElse(USUAL.quiet),
                section.optional("until", ScheduleReader::timeLimit).orElse(USUAL.until));
    }
}
