package filldown.workbook;

import java.io.Serial;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A request that cannot be met. The message names the cause and the way out, for the person who asked. */
public final class Refusal extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private static final int QUOTED_LENGTH = 60;

    public Refusal(String message) {
        super(message);
    }

    /** Someone's own words, set off and kept short, for use in a message. */
    public static String quote(String text) {
        return "“" + (text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "…") + "”";
    }

    /** The one of {@code choices} that {@code word} spells. */
    static <T> T choice(T[] choices, String word, String kind) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new Refusal(quote(word) + " is no " + kind + ". Use one of "
                        + Arrays.stream(choices).map(Object::toString).collect(Collectors.joining(", ")) + "."));
    }
}
