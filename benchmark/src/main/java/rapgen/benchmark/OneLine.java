package rapgen.benchmark;

/** The least that a Java program can take. */
public final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
        System.out.println("One line.");
    }
}
