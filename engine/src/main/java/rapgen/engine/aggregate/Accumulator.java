package rapgen.engine.aggregate;

import java.io.IOException;
import java.util.List;

/** Works out a total over the lines of one group after another. It reads and writes one thread's values. */
public interface Accumulator {

    /** Takes in the current line. */
    void add() throws IOException;

    /** Puts the total into its field. It is called once for a group at most. */
    void put() throws IOException;

    /** Starts the next group. */
    void clear() throws IOException;

    static Accumulator all(List<Accumulator> list) {
        if (list.size() == 1) {
            return list.get(0);
        }
        Accumulator[] parts = list.toArray(Accumulator[]::new);
        return new Accumulator() {
            @Override
            public void add() throws IOException {
                for (Accumulator part : parts) {
                    part.add();
                }
            }

            @Override
            public void put() throws IOException {
                for (Accumulator part : parts) {
                    part.put();
                }
            }

            @Override
            public void clear() throws IOException {
                for (Accumulator part : parts) {
                    part.clear();
                }
            }
        };
    }
}
