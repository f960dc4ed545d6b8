package filldown.lesson;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in one line of the typed equations. Spaces before a token are skipped. */
final class Cursor {
    private final String text;
    private final int start;
    private final int end;
    private int at;

    Cursor(String text, int start, int end) {
        this.text = text;
        this.start = start;
        this.end = end;
        this.at = start;
    }

    /** Just after the last token read. */
    int at() {
        return at;
    }

    /** Where the next token starts. */
    int next() {
        int next = at;
        while (next < end && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    int end() {
        return end;
    }

    void moveTo(int position) {
        at = position;
    }

    String text(int from, int to) {
        return text.substring(from, to);
    }

    String line() {
        return text(start, end);
    }

    boolean sees(String regex) {
        return Pattern.compile(regex).matcher(text).region(next(), end).lookingAt();
    }

    @Nullable
    MatchResult read(String regex) {
        Matcher match = Pattern.compile(regex).matcher(text).region(next(), end);
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return match.toMatchResult();
    }

    boolean accept(String regex) {
        return read(regex) != null;
    }

    Question fault(String message, int from, int to) {
        return ask(message, from, to);
    }

    /** A question about the text from {@code from} to {@code to}, each of whose answers would replace it. */
    Question ask(String message, int from, int to, String... answers) {
        return new Question(
                message,
                new Question.Excerpt(text(start, from), text(from, to), text(to, end)),
                Arrays.stream(answers)
                        .map(answer -> new Question.Reading(answer, text(0, from) + answer + text(to, text.length())))
                        .toList());
    }
}
