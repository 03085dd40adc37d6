package rapgen.scheduler.timetable;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.config.unit.UnitFile;
import rapgen.problem.Wording;

/** The planned times of a schedule. */
public sealed interface Timetable {
    /** How far ahead a time is looked for. The 29th of February on a given weekday can be 40 years away. */
    int YEARS_AHEAD = 41;

    ZoneId zone();

    Holidays holidays();

    /** Such as "weekdays at 02:30". */
    String inWords();

    /** The first planned time after an instant. */
    Optional<Instant> next(Instant after);

    /** The last planned time after one instant and up to another. It takes no longer for a long span than a short. */
    default Optional<Instant> latest(Instant after, Instant upTo) {
        Optional<Instant> found = next(after).filter(time -> !time.isAfter(upTo));
        Instant none = upTo;
        while (found.isPresent() && found.get().isBefore(none)) {
            // No planned time lies after "none" and up to the end.
            Instant middle =
                    found.get().plus(Duration.between(found.get(), none).dividedBy(2));
            Optional<Instant> later = next(middle).filter(time -> !time.isAfter(upTo));
            if (later.isPresent()) {
                found = later;
            } else {
                none = middle;
            }
        }
        return found;
    }

    /** The last so many planned times after one instant and up to another, in order. */
    default List<Instant> latest(Instant after, Instant upTo, int most) {
        // Going forward is much cheaper, and is enough unless there are more.
        List<Instant> times = after(after)
                .takeWhile(time -> !time.isAfter(upTo))
                .limit(most + 1L)
                .toList();
        if (times.size() <= most) {
            return times;
        }
        Duration span = Duration.between(times.get(0), times.get(most));
        Instant from = latest(after, upTo).orElseThrow().minus(span);
        while (from.isAfter(after)
                && after(from)
                                .takeWhile(time -> !time.isAfter(upTo))
                                .limit(most)
                                .count()
                        < most) {
            span = span.multipliedBy(2);
            from = from.minus(span);
        }
        times = after(from.isAfter(after) ? from : after)
                .takeWhile(time -> !time.isAfter(upTo))
                .toList();
        return times.subList(times.size() - most, times.size());
    }

    /** All planned times after an instant. */
    default Stream<Instant> after(Instant start) {
        return Stream.iterate(next(start), Optional::isPresent, time -> time.flatMap(this::next))
                .map(Optional::orElseThrow);
    }

    /** No planned time, for a schedule that runs when a file arrives. */
    record OnArrival(UnitFile files, ZoneId zone) implements Timetable {
        @Override
        public Optional<Instant> next(Instant after) {
            return Optional.empty();
        }

        @Override
        public Holidays holidays() {
            return Holidays.NONE;
        }

        @Override
        public String inWords() {
            return "when " + files + " arrives";
        }
    }

    /** What becomes of a run on a day off. */
    enum OnHoliday {
        SKIP(0),
        NEXT(-1),
        PREVIOUS(1);

        /** From a working day, the direction in which the days lie whose runs move to it. */
        private final int gathers;

        OnHoliday(int gathers) {
            this.gathers = gathers;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** By a cron line. */
    record ByCron(Cron cron, ZoneId zone, Holidays holidays, OnHoliday onHoliday) implements Timetable {
        @Override
        public Optional<Instant> next(Instant after) {
            LocalDate first = LocalDate.ofInstant(after, zone).minusDays(1);
            for (LocalDate day = first; day.isBefore(first.plusYears(YEARS_AHEAD)); day = day.plusDays(1)) {
                Optional<Instant> time = runsOn(day)
                        ? cron.timesOn(day, zone).filter(after::isBefore).findFirst()
                        : Optional.empty();
                if (time.isPresent()) {
                    return time;
                }
            }
            return Optional.empty();
        }

        @Override
        public String inWords() {
            return cron.inWords();
        }

        private boolean runsOn(LocalDate day) {
            if (onHoliday == OnHoliday.SKIP) {
                return cron.matches(day) && !holidays.include(day);
            }
            return holidays.isWorkingDay(day)
                    && (cron.matches(day)
                            || Stream.iterate(
                                            day.plusDays(onHoliday.gathers),
                                            other -> !holidays.isWorkingDay(other),
                                            other -> other.plusDays(onHoliday.gathers))
                                    .anyMatch(cron::matches));
        }
    }

    /** At a fixed interval, counted from midnight on 1 January 1970 in the zone's present winter time. */
    record Every(Duration interval, ZoneId zone, Holidays holidays) implements Timetable {
        @Override
        public Optional<Instant> next(Instant after) {
            Instant time = step(after);
            for (int days = 0; holidays.include(LocalDate.ofInstant(time, zone)); days++) {
                if (days > YEARS_AHEAD * 366) {
                    return Optional.empty();
                }
                time = step(LocalDate.ofInstant(time, zone)
                        .plusDays(1)
                        .atStartOfDay(zone)
                        .toInstant()
                        .minusNanos(1));
            }
            return Optional.of(time);
        }

        @Override
        public String inWords() {
            String defined = Wording.asDefined(interval);
            String number = defined.substring(0, defined.length() - 1);
            String unit =
                    List.of("second", "minute", "hour", "day").get("smhd".indexOf(defined.charAt(number.length())));
            return "every " + (number.equals("1") ? unit : number + " " + unit + "s");
        }

        private Instant step(Instant after) {
            long offset = zone.getRules().getStandardOffset(after).getTotalSeconds();
            return Instant.ofEpochSecond(
                    (Math.floorDiv(after.getEpochSecond() + offset, interval.toSeconds()) + 1) * interval.toSeconds()
                            - offset);
        }
    }
}
