package filldown.web;

import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * One cell of the grid. What is null is left out of the page.
 *
 * @param input what the formula bar shows
 * @param reason why it is an error, or why it is not live
 * @param span the number of columns, where it is merged or long text runs on over empty cells
 * @param fill a colour as CSS writes it
 */
record CellView(
        String address,
        String text,
        @Nullable String classes,
        @Nullable String input,
        @Nullable String reason,
        @Nullable String format,
        @Nullable Integer span,
        @Nullable String fill) {

    /** An edit shows hundreds of cells, and a template takes longer over them than all the rest of the edit. */
    void appendTo(StringBuilder html) {
        html.append("<td");
        attribute(html, "id", address);
        attribute(html, "class", classes);
        attribute(html, "colspan", span == null ? null : span.toString());
        attribute(html, "data-input", input);
        attribute(html, "data-format", format);
        attribute(html, "data-fill", fill);
        attribute(html, "title", reason);
        html.append('>').append(HtmlEscape.escapeHtml4Xml(text)).append("</td>");
    }

    private static void attribute(StringBuilder html, String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            html.append(' ')
                    .append(name)
                    .append("=\"")
                    .append(HtmlEscape.escapeHtml4Xml(value))
                    .append('"');
        }
    }
}
