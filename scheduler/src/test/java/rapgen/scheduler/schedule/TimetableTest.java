package rapgen.scheduler.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.scheduler.timetable.Timetable;

/** The planned times of schedules. The expected ones are read off a calendar. */
class TimetableTest {
    private static Schedule schedule(String keys) {
        return ScheduleReader.read(
                "s",
                "schedules/s.yaml",
                "run: '090101'\n" + keys.replace("; ", "\n")
                        + (keys.contains("zone") ? "" : "\nzone: Europe/Copenhagen"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cron: '*/20 2,3 * * *'         | 2027-03-28T00:00Z | 03-28T03:00+02 03-28T03:20+02 03-28T03:40+02 03-29T02:00+02
            cron: '15 * * * *'             | 2027-03-28T00:00Z | 03-28T01:15+01 03-28T03:15+02
            cron: '0,30 2 * * *'           | 2027-10-31T00:10Z | 10-31T02:30+02 11-01T02:00+01
            cron: '*/30 * * * *'           | 2027-10-31T00:10Z | 10-31T02:30+02 10-31T02:00+01 10-31T02:30+01 10-31T03:00+01
            cron: '0 0 * * *'; zone: America/Santiago | 2027-09-04T12:00Z | 09-05T01:00-03 09-06T00:00-03
            cron: '0 6 * * 0'              | 2027-01-01T00:00Z | 01-03T06:00+01 01-10T06:00+01
            cron: '0 6 * * SAT-SUN'        | 2027-01-01T00:00Z | 01-02T06:00+01 01-03T06:00+01 01-09T06:00+01
            cron: '0 6 13 * 5'             | 2027-01-07T00:00Z | 01-08T06:00+01 01-13T06:00+01 01-15T06:00+01
            cron: '0 6 */10 * 1'           | 2027-01-01T00:00Z | 01-11T06:00+01 02-01T06:00+01
            cron: '0 6 15,L feb,apr *'     | 2027-02-20T00:00Z | 02-28T06:00+01 04-15T06:00+02 04-30T06:00+02
            cron: '@monthly'               | 2027-01-01T00:00Z | 02-01T00:00+01
            cron: '0 6 * * *'; holidays: NO | 2027-05-14T12:00Z | 05-15T06:00+02 05-18T06:00+02
            cron: '0 6 * * *'; holidays: DE-BY | 2027-01-05T12:00Z | 01-07T06:00+01
            cron: '0 6 * * *'; holidays: [2027-01-04]; on-holiday: next | 2027-01-01T12:00Z | 01-05T06:00+01 01-06T06:00+01
            cron: '0 6 1 * *'; holidays: DK; on-holiday: next | 2027-01-02T00:00Z | 01-04T06:00+01 02-01T06:00+01
            cron: '0 6 1 * *'; on-holiday: previous | 2027-04-02T00:00Z | 04-30T06:00+02 06-01T06:00+02
            cron: '0 6 * * 1-5'; holidays: US | 2027-12-30T12:00Z | 01-03T06:00+01
            cron: '0 6 * * *'; holidays: FR-2A | 2027-07-13T12:00Z | 07-15T06:00+02
            cron: '0 6 * * *'; holidays: NO; working-days: 2027-05-17 | 2027-05-15T12:00Z | 05-17T06:00+02
            every: 45m                     | 2027-10-31T00:00Z | 10-31T02:30+02 10-31T02:15+01 10-31T03:00+01
            every: 12h; holidays: [2027-01-02] | 2027-01-01T00:00Z | 01-01T12:00+01 01-03T00:00+01
            """)
    void times_follow_the_rules(String keys, OffsetDateTime after, String expected) {
        Timetable timetable = schedule(keys).timetable();
        List<String> times = List.of(expected.split(" "));

        assertThat(Stream.iterate(
                                after.toInstant(), time -> timetable.next(time).orElseThrow())
                        .skip(1)
                        .limit(times.size())
                        .map(time ->
                                DateTimeFormatter.ofPattern("MM-dd'T'HH:mmx").format(time.atZone(timetable.zone()))))
                .containsExactlyElementsOf(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cron: '30 2 * * 1-5'     | weekdays at 02:30, Copenhagen
            cron: '0 22 L * *'       | the last day of each month at 22:00, Copenhagen
            cron: '0 6,18 * * 1,4'   | Mondays and Thursdays at 06:00 and 18:00, Copenhagen
            cron: '*/15 8-16 * * 6,0' | weekends, every 15 minutes from 08:00 to 16:45, Copenhagen
            cron: '0 0 1,22 1,7 *'; zone: America/New_York | the 1st and 22nd of January and July at 00:00, New York
            """)
    void times_are_told_in_words(String keys, String words) {
        assertThat(schedule(keys).inWords()).isEqualTo(words);
    }

    @Property(tries = 100, seed = "3")
    void the_latest_time_in_a_span_is_the_last_that_stepping_reaches(
            @ForAll @IntRange(max = 2) int which,
            @ForAll @LongRange(max = 40_000_000) long start,
            @ForAll @LongRange(max = 900_000) long length) {
        Timetable timetable = schedule(List.of("every: 7m", "cron: '5,50 2-4 * * 1,6'", "cron: '0 * * * *'")
                        .get(which))
                .timetable();
        Instant after = Instant.parse("2027-01-01T00:00:00Z").plusSeconds(start);
        Instant upTo = after.plusSeconds(length);

        assertThat(timetable.latest(after, upTo))
                .isEqualTo(Stream.iterate(
                                after,
                                time -> !time.isAfter(upTo),
                                time -> timetable.next(time).orElseThrow())
                        .skip(1)
                        .reduce((one, later) -> later));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cron: '0 0 2 * * ?'                 | 2:7: cron has five fields, not 6
            cron: '60 2 * * *'                  | "60" is not a cron minute
            cron: '0 5-2 * * *'                 | "5-2" is not a cron hour
            cron: '*/0 * * * *'                 | "*/0" is not a cron minute
            cron: '0 0 30 2 *'                  | a day that never comes
            every: 15                           | a length of time such as
            every: 1h; zone: Europe/Kopenhagen  | Did you mean "Europe/Copenhagen"?
            every: 1h; zone: Tokio              | Give a region and a city
            every: 1h; holidays: XX             | no holidays are known for "XX"
            every: 1h; holidays: DE-ZZ          | no region "ZZ"
            every: 1h; on-holiday: next         | can be skipped, but not moved
            missed: once                        | "cron" is missing
            """)
    void a_fault_is_named(String keys, String message) {
        assertThatThrownBy(() -> schedule(keys)).hasMessageContaining(message);
    }

    @Test
    void dates_and_deadlines_count_from_the_planned_time() {
        Schedule schedule = schedule("cron: '30 23 1 * *'; as-of: last-month-end; deadline: '6:00'");

        assertThat(schedule.asOf().apply(LocalDate.of(2028, 3, 1))).isEqualTo("2028-02-29");
        assertThat(schedule.deadlineFor(Instant.parse("2027-03-27T22:30:00Z")))
                .hasValue(Instant.parse("2027-03-28T04:00:00Z"));
    }
}
