package rapgen.scheduler.timetable;

import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import rapgen.config.problem.Wording;
import rapgen.definition.calc.Typed;

/** Days off: a country's public holidays, given dates, or both. */
public final class Holidays {
    public static final Holidays NONE = new Holidays(List.of());

    private final List<Predicate<LocalDate>> parts;

    public Holidays(List<Predicate<LocalDate>> parts) {
        this.parts = parts;
    }

    /** A date, a country such as DK, or a country and region such as DE-BY. Throws {@link IllegalArgumentException}. */
    public static Predicate<LocalDate> part(String text) {
        if (text.matches("[0-9].*")) {
            return Typed.date(text)::equals;
        }
        String[] codes = text.toLowerCase(Locale.ROOT).split("-", 2);
        HolidayCalendar country = Arrays.stream(HolidayCalendar.values())
                .filter(known -> known.getId().equalsIgnoreCase(codes[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no holidays are known for " + Wording.quote(text)
                        + ". Give a country's two letters, such as DK, or a list of dates."));
        HolidayManager calendar = HolidayManager.getInstance(ManagerParameters.create(country));
        String[] region = Arrays.copyOfRange(codes, 1, codes.length);
        Set<String> regions =
                new TreeSet<>(calendar.getCalendarHierarchy().getChildren().keySet());
        if (region.length > 0 && !regions.contains(region[0])) {
            throw new IllegalArgumentException("no region " + Wording.quote(region[0]) + " in " + country.getId() + "."
                    + Wording.suggest("", regions));
        }
        return date -> calendar.isHoliday(date, HolidayType.PUBLIC_HOLIDAY, region);
    }

    boolean include(LocalDate date) {
        return parts.stream().anyMatch(part -> part.test(date));
    }

    boolean isWorkingDay(LocalDate date) {
        return date.getDayOfWeek().getValue() <= DayOfWeek.FRIDAY.getValue() && !include(date);
    }
}
