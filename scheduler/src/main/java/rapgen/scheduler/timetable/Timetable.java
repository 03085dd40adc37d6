package rapgen.scheduler.timetable;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The planned times of a schedule. */
public sealed interface Timetable {
    /** How far ahead a time is looked for. The 29th of February on a given weekday can be 40 years away. */
    int YEARS_AHEAD = 41;

    ZoneId zone();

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

        private Instant step(Instant after) {
            long offset = zone.getRules().getStandardOffset(after).getTotalSeconds();
            return Instant.ofEpochSecond(
                    (Math.floorDiv(after.getEpochSecond() + offset, interval.toSeconds()) + 1) * interval.toSeconds()
                            - offset);
        }
    }
}
