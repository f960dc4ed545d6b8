package filldown.exchange;

import filldown.formula.NumberFormat;
import filldown.workbook.CellStyle;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.jspecify.annotations.Nullable;

/** The styles of a file's cells, each read once. */
final class FileStyles {
    private final IntFunction<CellStyle> reader;
    private final Map<Integer, CellStyle> read = new HashMap<>();

    FileStyles(IntFunction<CellStyle> reader) {
        this.reader = reader;
    }

    CellStyle at(int index) {
        return read.computeIfAbsent(index, reader::apply);
    }

    static CellStyle of(XSSFCellStyle style) {
        XSSFFont font = style.getFont();
        return of(style, font, rgb(style.getFillForegroundXSSFColor()), rgb(font.getXSSFColor()));
    }

    /** The colours of our own export turn back into the roles and the tint that they stood for. */
    static CellStyle of(org.apache.poi.ss.usermodel.CellStyle style, Font font, int colour, int ink) {
        NumberFormat format = NumberFormat.parse(Objects.requireNonNullElse(style.getDataFormatString(), ""))
                .filter(any -> !any.code().equals("@"))
                .orElse(NumberFormat.GENERAL);
        int fill = style.getFillPattern() != FillPatternType.SOLID_FOREGROUND
                        || colour == 0xFFFFFF
                        || colour == XlsxStyles.INPUT_FILL
                ? CellStyle.Face.NO_FILL
                : colour;
        CellStyle.Role role = fill == XlsxStyles.HEADING_FILL
                ? CellStyle.Role.HEADING
                : ink == XlsxStyles.NOTE_TEXT
                        ? CellStyle.Role.NOTE
                        : ink == XlsxStyles.WARNING_TEXT ? CellStyle.Role.WARNING : CellStyle.Role.PLAIN;
        CellStyle.Alignment alignment = switch (style.getAlignment()) {
            case LEFT -> CellStyle.Alignment.LEFT;
            case CENTER -> CellStyle.Alignment.CENTER;
            case RIGHT -> CellStyle.Alignment.RIGHT;
            default -> CellStyle.Alignment.GENERAL;
        };
        return new CellStyle(
                format,
                role,
                role == CellStyle.Role.PLAIN
                        ? new CellStyle.Face(font.getBold(), font.getItalic(), alignment, fill)
                        : CellStyle.Face.PLAIN);
    }

    private static int rgb(@Nullable XSSFColor colour) {
        byte[] parts = colour == null ? null : colour.hasTint() ? colour.getRGBWithTint() : colour.getRGB();
        return parts == null ? CellStyle.Face.NO_FILL : (parts[0] & 255) << 16 | (parts[1] & 255) << 8 | parts[2] & 255;
    }
}
