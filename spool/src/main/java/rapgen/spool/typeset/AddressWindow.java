package rapgen.spool.typeset;

import static rapgen.config.style.Style.MM;

import java.util.List;
import rapgen.config.style.Style;

/**
 * Where on a sheet an address shows through an envelope's window, however the sheet slides. The sender's line stands just
 * over it.
 *
 * @param bodyTop what follows starts here, out of sight
 * @param folds where the sheet is folded
 */
record AddressWindow(double left, double top, double width, double height, double bodyTop, List<Double> folds) {
    private static final double INCH = 72;

    static AddressWindow of(Style.Envelope envelope) {
        return switch (envelope) {
            case DIN_5008_A -> din(27, 87);
            case DIN_5008_B -> din(45, 105);
            // The window is 4 1/2 by 1 1/8 inches, 7/8 from the left and 1/2 from the foot. The sheet is folded in
            // three.
            case US_10 ->
                new AddressWindow(
                        0.95 * INCH,
                        2.28 * INCH,
                        3.35 * INCH,
                        0.84 * INCH,
                        3.75 * INCH,
                        List.of(11 * INCH / 3, 22 * INCH / 3));
        };
    }

    /** The address field is 45 mm high, and its first 17.7 are for the sender and for postal notes. */
    private static AddressWindow din(double fieldTop, double firstFold) {
        return new AddressWindow(
                25 * MM,
                (fieldTop + 17.7) * MM,
                80 * MM,
                27.3 * MM,
                (fieldTop + 45 + 8.46) * MM,
                List.of(firstFold * MM, (firstFold + 105) * MM));
    }
}
