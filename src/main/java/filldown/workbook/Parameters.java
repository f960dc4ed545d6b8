package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The parameters of a workbook: those it declares, then the inputs that its filled formulas show. */
public final class Parameters {
    /** Words that mean something else in an address. */
    private static final Pattern RESERVED = Pattern.compile("set|steps|sheet|lesson|share|_.*");

    private static final int MOST_FOUND = 40;

    private Parameters() {}

    public static List<Parameter> of(Workbook workbook) {
        List<Parameter> parameters = new ArrayList<>(workbook.declaredParameters());
        Set<SheetCell> declared = parameters.stream().map(Parameter::cell).collect(Collectors.toSet());
        Inputs inputs = new Inputs(workbook);
        inputs.cells().stream()
                .filter(cell -> !declared.contains(cell))
                .limit(MOST_FOUND)
                .forEach(cell -> parameters.add(found(workbook, cell, inputs.isStart(cell), parameters)));
        return List.copyOf(parameters);
    }

    /** The parameter at a cell that holds a number, or the one that it would be. */
    public static Parameter at(Workbook workbook, SheetCell cell) {
        List<Parameter> all = of(workbook);
        return all.stream()
                .filter(parameter -> parameter.cell().equals(cell))
                .findFirst()
                .orElseGet(() -> found(workbook, cell, false, all));
    }

    /** The cells to tint as inputs. */
    public static Set<CellAddress> cellsOn(Sheet sheet, List<Parameter> parameters) {
        return parameters.stream()
                .map(Parameter::cell)
                .filter(cell -> cell.sheet().equals(sheet.name()))
                .map(SheetCell::address)
                .collect(Collectors.toSet());
    }

    public static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    private static Parameter found(Workbook workbook, SheetCell cell, boolean start, List<Parameter> earlier) {
        Sheet sheet = workbook.sheet(cell.sheet());
        CellAddress address = cell.address();
        String label = Labels.beside(sheet, address)
                .map(text -> start && !text.endsWith("0") ? text + (text.length() <= 2 ? "0" : " at start") : text)
                .or(() -> workbook.nameOf(cell))
                .orElse(address.toString());
        String name = label;
        for (String attempt : List.of(label, address + " " + label, cell + " " + label)) {
            name = attempt;
            if (!isReserved(attempt)
                    && earlier.stream().noneMatch(other -> other.name().equals(attempt))) {
                break;
            }
        }
        double value = ((Value.Num) sheet.constant(address.row(), address.column())).value();
        return new Parameter(name, label, "", cell, Parameter.Slider.around(value));
    }
}
