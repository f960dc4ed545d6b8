package filldown.web;

import org.jspecify.annotations.Nullable;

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
        @Nullable String fill) {}
