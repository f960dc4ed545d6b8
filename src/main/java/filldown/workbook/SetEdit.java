package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Changes to the named sets of parameter values. */
public sealed interface SetEdit extends Edit {
    /** Keeps the present values. A set of the same name is replaced. */
    record Save(String title, String note) implements SetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Map<String, Double> values = new LinkedHashMap<>();
            List<Parameter> parameters = Parameters.of(workbook);
            for (Parameter parameter : parameters) {
                CellAddress cell = parameter.cell().address();
                if (workbook.sheet(parameter.cell().sheet()).constant(cell.row(), cell.column())
                        instanceof Value.Num number) {
                    values.put(parameter.name(), number.value());
                }
            }
            if (values.isEmpty()) {
                throw new Refusal(
                        "This workbook has no parameters to save. Refer to a constant with $ in a filled formula, or make a slider.");
            }
            String name = workbook.sets().stream()
                    .filter(set -> set.title().equalsIgnoreCase(title.strip()))
                    .map(ParameterSet::name)
                    .findFirst()
                    .orElseGet(() -> Stream.iterate(1, number -> number + 1)
                            .map(number -> ParameterSet.nameFor(title) + (number == 1 ? "" : "-" + number))
                            .filter(free -> workbook.sets().stream()
                                    .noneMatch(set -> set.name().equals(free)))
                            .findFirst()
                            .orElseThrow());
            return new Add(List.of(new ParameterSet(name, title.strip(), note, values))).applyTo(workbook);
        }
    }

    /** A parameter that was only found is declared from here on, so that a new label cannot part it from its values. */
    record Add(List<ParameterSet> sets) implements SetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Map<String, ParameterSet> all = new LinkedHashMap<>();
            Stream.concat(workbook.sets().stream(), sets.stream()).forEach(set -> all.put(set.name(), set));
            Limit.SETS.check(all.size());
            return workbook.withParameters(Parameters.of(workbook)).withSets(List.copyOf(all.values()));
        }
    }

    /** Its name in addresses stays, so that links to it go on working. What is empty stays as it is. */
    record Change(String name, Optional<String> title, Optional<String> note, OptionalInt place) implements SetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            ParameterSet old = Settings.set(workbook, name);
            List<ParameterSet> sets = new ArrayList<>(workbook.sets());
            int index = Math.max(0, Math.min(sets.size() - 1, place.orElse(sets.indexOf(old))));
            sets.remove(old);
            sets.add(
                    index,
                    new ParameterSet(
                            old.name(), title.orElse(old.title()).strip(), note.orElse(old.note()), old.values()));
            return workbook.withSets(sets);
        }
    }

    record Delete(String name) implements SetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            ParameterSet old = Settings.set(workbook, name);
            return workbook.withSets(
                    workbook.sets().stream().filter(set -> set != old).toList());
        }
    }
}
