package rapgen.scheduler.timetable;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import rapgen.definition.calc.TypedValues;
import rapgen.problem.Wording;

/** Days off: countries' public holidays and given dates, less the dates that are working days after all. */
public final class Holidays {
    public static final Holidays NONE = new Holidays(List.of(), Set.of());

    private final List<Part> parts;
    private final Set<LocalDate> workingDays;
    private final Map<Integer, Map<LocalDate, String>> byYear = new ConcurrentHashMap<>();

    /** One entry of {@code holidays}. */
    public interface Part {
        /** The names of the days off that belong to a year. Some may be observed in the year before or after. */
        Map<LocalDate, String> of(int year);
    }

    /** A day off. */
    public record Day(LocalDate date, String name) {}

    public Holidays(List<Part> parts, Set<LocalDate> workingDays) {
        this.parts = parts;
        this.workingDays = workingDays;
    }

    /** A date, a country such as DK, or a country and region such as DE-BY. Throws {@link IllegalArgumentException}. */
    public static Part part(String text) {
        if (text.matches("[0-9].*")) {
            LocalDate date = TypedValues.date(text);
            return year -> Map.of(date, "Given as a date");
        }
        String[] codes = text.split("-", -1);
        HolidayCalendar country = Arrays.stream(HolidayCalendar.values())
                .filter(known -> known.getId().equalsIgnoreCase(codes[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no holidays are known for " + Wording.quote(text)
                        + ". Give a country's two letters, such as DK, or a list of dates."));
        HolidayManager calendar = HolidayManager.getInstance(ManagerParameters.create(country));
        String[] region = Arrays.copyOfRange(codes, 1, codes.length);
        requireKnown(region, calendar.getCalendarHierarchy(), country);
        return year -> calendar.getHolidays(Year.of(year), HolidayType.PUBLIC_HOLIDAY, region).stream()
                .collect(toMap(
                        day -> day.getDate(),
                        day -> day.getDescription(Locale.ENGLISH),
                        BinaryOperator.minBy(Comparator.<String>naturalOrder())));
    }

    private static void requireKnown(String[] region, CalendarHierarchy whole, HolidayCalendar country) {
        CalendarHierarchy level = whole;
        for (String code : region) {
            Map<String, CalendarHierarchy> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            known.putAll(level.getChildren());
            level = known.get(code);
            if (level == null) {
                throw new IllegalArgumentException("no region " + Wording.quote(code) + " in " + country.getId() + "."
                        + Wording.suggest("", known.keySet()));
            }
        }
    }

    /** Those of the twelve months from a day on. */
    public List<Day> inYearFrom(LocalDate first) {
        return first.datesUntil(first.plusYears(1))
                .filter(this::include)
                .map(date -> new Day(date, requireNonNull(inYear(date.getYear()).get(date))))
                .toList();
    }

    boolean include(LocalDate date) {
        return !parts.isEmpty()
                && !workingDays.contains(date)
                && inYear(date.getYear()).containsKey(date);
    }

    boolean isWorkingDay(LocalDate date) {
        return workingDays.contains(date)
                || (date.getDayOfWeek().getValue() <= DayOfWeek.FRIDAY.getValue() && !include(date));
    }

    /** A New Year's Day that is observed on 31 December is filed under the year after. */
    private Map<LocalDate, String> inYear(int year) {
        return byYear.computeIfAbsent(year, unused -> {
            Map<LocalDate, String> days = new HashMap<>();
            for (Part part : parts) {
                IntStream.of(year, year - 1, year + 1)
                        .forEach(filed -> part.of(filed).forEach(days::putIfAbsent));
            }
            return days;
        });
    }
}
