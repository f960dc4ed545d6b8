package filldown.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;

/** The shipped lessons, loaded once for all tests. */
public final class Lessons {
    public static final Catalogue CATALOGUE = Catalogue.load();

    private Lessons() {}

    /** Takes settings such as {@code alpha=2}. */
    public static Book open(String slug, String... settings) {
        return Book.of(CATALOGUE.find(slug).orElseThrow().workbook()).set(settings);
    }

    /** Published values have about ten digits. */
    public static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(2e-9 * Math.abs(expected)));
    }
}
