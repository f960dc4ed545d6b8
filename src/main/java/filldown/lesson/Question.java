package filldown.lesson;

import java.io.Serial;
import java.util.List;

/** Equations that cannot be read as they stand: either ambiguous, with the readings to choose from, or faulty. */
public final class Question extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    /** @param text all the equations, rewritten so that only this reading is left */
    public record Reading(String label, String text) {}

    /** The line in question, cut at the part that is meant. */
    public record Excerpt(String before, String marked, String after) {}

    private final transient Excerpt excerpt;
    private final transient List<Reading> readings;

    Question(String message, Excerpt excerpt, List<Reading> readings) {
        super(message);
        this.excerpt = excerpt;
        this.readings = List.copyOf(readings);
    }

    public Excerpt excerpt() {
        return excerpt;
    }

    /** Empty for a fault, which only retyping mends. */
    public List<Reading> readings() {
        return readings;
    }
}
