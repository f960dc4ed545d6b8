package filldown.store;

import filldown.workbook.Workbook;
import java.util.Optional;

/**
 * A published workbook, as of one version.
 *
 * @param workbook what students get, with its {@link Handout}
 * @param solution the whole workbook behind an exercise, which only marking may read
 */
public record Share(String code, int version, boolean withdrawn, Workbook workbook, Optional<Workbook> solution) {}
