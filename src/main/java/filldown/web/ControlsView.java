package filldown.web;

import filldown.calc.Values;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Limit;
import filldown.workbook.Parameter;
import filldown.workbook.Steps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The named sets, and a slider with a number box for each parameter. */
record ControlsView(List<SetButton> sets, List<Control> sliders) {
    private static final int STEPS_ON_A_SLIDER = 200;

    record SetButton(String name, String title, String note, String address, boolean current) {}

    /** @param locked whether the cell now holds a formula or text, which a slider would overwrite */
    record Control(
            String name,
            String symbol,
            String meaning,
            String value,
            String min,
            String max,
            String step,
            boolean locked) {}

    static ControlsView of(Source source, List<Parameter> parameters) {
        Values values = source.values();
        Optional<Steps> steps = Steps.of(source.workbook());
        Map<String, Double> present = new HashMap<>();
        parameters.forEach(parameter -> present.put(parameter.name(), values.number(parameter.cell())));
        steps.ifPresent(table -> present.put(Steps.NAME, (double) table.count()));
        List<SetButton> sets = source.workbook().sets().stream()
                .map(set -> new SetButton(
                        set.name(),
                        set.title(),
                        set.note(),
                        source.path() + Query.NONE.with("set", set.name()),
                        present.entrySet().containsAll(set.values().entrySet())))
                .toList();
        return new ControlsView(
                sets,
                Stream.concat(
                                parameters.stream().map(parameter -> control(parameter, values)),
                                steps.map(ControlsView::control).stream())
                        .toList());
    }

    private static Control control(Parameter parameter, Values values) {
        SheetCell cell = parameter.cell();
        Parameter.Slider slider = parameter.slider().reaching(values.number(cell));
        Content content = values.workbook().sheet(cell.sheet()).cells().get(cell.address());
        boolean locked = content != null
                && !(content instanceof Content.Constant constant && constant.value() instanceof Value.Num);
        return new Control(
                parameter.name(),
                parameter.symbol(),
                (parameter.meaning().isEmpty() ? "" : parameter.meaning() + ", ") + "cell " + cell.address(),
                values.get(cell).plainText(),
                Decimals.exactText(slider.min()),
                Decimals.exactText(slider.max()),
                Decimals.exactText(slider.step()),
                locked);
    }

    private static Control control(Steps steps) {
        int most = Math.max(STEPS_ON_A_SLIDER, (int) Math.min(
                Limit.STEPS.most(), Parameter.Slider.around(steps.count()).max()));
        return new Control(
                Steps.NAME,
                Steps.NAME,
                "length of the table",
                Integer.toString(steps.count()),
                Integer.toString(steps.least()),
                Integer.toString(most),
                "1",
                false);
    }
}
