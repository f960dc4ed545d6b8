package filldown.exchange;

import filldown.workbook.CellStyle;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFamily;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The cell styles of one file, each made once, in the colours of the grid. */
final class XlsxStyles {
    static final int INPUT_FILL = 0xFFF6D9;
    private static final int INPUT_BORDER = 0xD9BE6C;
    static final int HEADING_FILL = 0xE9F0F6;
    static final int NOTE_TEXT = 0x52606D;
    static final int WARNING_TEXT = 0xA33A00;

    /** @param quoted whether the text would turn into something else if it were edited without its apostrophe */
    record Key(CellStyle style, boolean input, boolean quoted, boolean alignedRight) {}

    private final XSSFWorkbook file;
    private final Map<Key, XSSFCellStyle> made = new HashMap<>();

    XlsxStyles(XSSFWorkbook file) {
        this.file = file;
        // The file has no theme, so the first font must not refer to one, or it would differ from those made here.
        file.getFontAt(0).setScheme(FontScheme.NONE);
    }

    XSSFCellStyle get(Key key) {
        return made.computeIfAbsent(key, this::make);
    }

    private XSSFCellStyle make(Key key) {
        XSSFCellStyle style = file.createCellStyle();
        style.setDataFormat(
                file.createDataFormat().getFormat(key.style().format().code()));
        style.setQuotePrefixed(key.quoted());
        if (key.alignedRight()) {
            style.setAlignment(HorizontalAlignment.RIGHT);
        }
        CellStyle.Role role = key.style().role();
        CellStyle.Face face = key.style().face();
        if (role != CellStyle.Role.PLAIN || face.bold() || face.italic() || face.isDark()) {
            style.setFont(font(role, face));
        }
        if (role == CellStyle.Role.HEADING) {
            fill(style, HEADING_FILL);
            style.setBorderBottom(BorderStyle.THIN);
        } else if (role == CellStyle.Role.NOTE && !key.alignedRight()) {
            style.setAlignment(HorizontalAlignment.LEFT);
            style.setIndention((short) 1);
        }
        if (key.input()) {
            tint(style);
        }
        if (face.fill() != CellStyle.Face.NO_FILL) {
            fill(style, face.fill());
        }
        if (face.alignment() != CellStyle.Alignment.GENERAL) {
            style.setAlignment(HorizontalAlignment.valueOf(face.alignment().name()));
        }
        return style;
    }

    private XSSFFont font(CellStyle.Role role, CellStyle.Face face) {
        XSSFFont font = file.createFont();
        font.setFamily(FontFamily.SWISS);
        font.setBold(face.bold() || role == CellStyle.Role.HEADING || role == CellStyle.Role.WARNING);
        font.setItalic(face.italic() || role == CellStyle.Role.NOTE);
        if (face.isDark()) {
            font.setColor(colour(0xFFFFFF));
        } else if (role == CellStyle.Role.NOTE || role == CellStyle.Role.WARNING) {
            font.setColor(colour(role == CellStyle.Role.NOTE ? NOTE_TEXT : WARNING_TEXT));
        }
        return font;
    }

    private static void tint(XSSFCellStyle style) {
        fill(style, INPUT_FILL);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setTopBorderColor(colour(INPUT_BORDER));
        style.setBottomBorderColor(colour(INPUT_BORDER));
        style.setLeftBorderColor(colour(INPUT_BORDER));
        style.setRightBorderColor(colour(INPUT_BORDER));
    }

    private static void fill(XSSFCellStyle style, int rgb) {
        style.setFillForegroundColor(colour(rgb));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(bytes(rgb));
    }

    static byte[] bytes(int rgb) {
        return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
    }
}
