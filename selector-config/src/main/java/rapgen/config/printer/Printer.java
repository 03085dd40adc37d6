package rapgen.config.printer;

/** One line of the printer table. */
public record Printer(String name, Form form) {}
