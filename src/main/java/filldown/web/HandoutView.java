package filldown.web;

import filldown.store.Share;
import filldown.workbook.Handout;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/**
 * What a student is told about a share or an exercise.
 *
 * @param instructions as HTML, made from Markdown with any HTML in it escaped
 * @param newer the address of a newer version, if there is one
 */
record HandoutView(
        String instructions,
        @Nullable String toFill,
        boolean resettable,
        @Nullable String newer) {
    private static final Parser MARKDOWN = Parser.builder().build();
    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

    /** Markdown can nest without end, and the renderer recurses. */
    private static final Pattern TOO_DEEP = Pattern.compile("(?m)^[ \\t>*+\\-\\d.)]{120}|[*_\\[]{60}");

    static HandoutView of(Handout handout, boolean owned, Optional<Share> newest) {
        String markdown = handout.instructions();
        return new HandoutView(
                HTML.render(MARKDOWN.parse(
                        TOO_DEEP.matcher(markdown).find() ? markdown.replaceAll("(?m)^", "    ") : markdown)),
                handout.isExercise()
                        ? handout.emptied().stream()
                                .map(range -> range.range().toString())
                                .collect(Collectors.joining(", "))
                        : null,
                owned,
                newest.filter(share -> !share.withdrawn() && share.version() > handout.version())
                        .map(share -> "/s/" + share.code())
                        .orElse(null));
    }
}
