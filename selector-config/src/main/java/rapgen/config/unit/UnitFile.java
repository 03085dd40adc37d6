package rapgen.config.unit;

/** A file name within a logical unit. */
public record UnitFile(int unit, String name) {
    @Override
    public String toString() {
        return unit + "/" + name;
    }
}
