package rapgen.designer.importing.records;

import rapgen.problem.WrongCall;

/** A line of a layout description, counted from 1. */
record SourceLine(String source, int number) {
    String says(String what) {
        return source + " line " + number + ": " + what;
    }

    WrongCall refusal(String why) {
        return new WrongCall(says(why));
    }
}
