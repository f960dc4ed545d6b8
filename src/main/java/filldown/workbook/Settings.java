package filldown.workbook;

import filldown.formula.TypedNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies named values, as an address, a form or a named set gives them. */
final class Settings {
    private static final String SET = "set";

    private Settings() {}

    /** A set comes first, so that single values can depart from it. */
    static Workbook apply(Workbook workbook, Map<String, String> settings) {
        if (settings.isEmpty()) {
            return workbook;
        }
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Parameters.of(workbook).forEach(parameter -> parameters.put(parameter.name(), parameter));
        Map<String, Double> values = new LinkedHashMap<>();
        if (settings.containsKey(SET)) {
            values.putAll(set(workbook, settings.get(SET)).values());
        }
        settings.forEach((name, text) -> {
            if (!name.equals(SET)) {
                requireKnown(workbook, parameters.keySet(), name);
                values.put(name, number(name, text));
            }
        });
        Workbook changed = workbook;
        for (Map.Entry<String, Double> entry : values.entrySet()) {
            Parameter parameter = parameters.get(entry.getKey());
            if (parameter != null) {
                changed = changed.withNumber(parameter.cell(), entry.getValue());
            } else if (entry.getKey().equals(Steps.NAME)) {
                changed = withSteps(changed, entry.getValue());
            }
        }
        return changed;
    }

    private static Workbook withSteps(Workbook workbook, double count) {
        return Steps.of(workbook).map(steps -> steps.resizedTo(count)).orElse(workbook);
    }

    static ParameterSet set(Workbook workbook, String name) {
        List<String> names = workbook.sets().stream().map(ParameterSet::name).toList();
        return workbook.sets().stream()
                .filter(set -> set.name().equalsIgnoreCase(name) || set.title().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("There is no set named " + Refusal.quote(name) + ". " + choices("sets", names)));
    }

    private static void requireKnown(Workbook workbook, Set<String> parameters, String name) {
        if (parameters.contains(name)) {
            return;
        }
        List<String> names = new ArrayList<>(parameters);
        Steps.of(workbook).ifPresent(steps -> names.add(Steps.NAME));
        if (!names.contains(name)) {
            throw new Refusal(
                    "There is no parameter named " + Refusal.quote(name) + ". " + choices("parameters", names));
        }
    }

    private static String choices(String kind, List<String> names) {
        return names.isEmpty() ? "This workbook has none." : "The " + kind + " are " + String.join(", ", names) + ".";
    }

    private static double number(String name, String text) {
        return TypedNumber.parse(text)
                .orElseThrow(
                        () -> new Refusal(name + " must be a number such as 1.5, not " + Refusal.quote(text) + "."))
                .value();
    }
}
