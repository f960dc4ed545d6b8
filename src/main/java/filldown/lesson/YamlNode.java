package filldown.lesson;

import filldown.formula.SheetRange;
import filldown.formula.SyntaxException;
import filldown.formula.TypedNumber;
import filldown.workbook.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A part of a lesson file that knows its line. Every scalar is text until it is asked for as something else. */
final class YamlNode {
    private final String file;
    private final Node node;

    private YamlNode(String file, Node node) {
        this.file = file;
        this.node = node;
    }

    static YamlNode parse(String file, String text) {
        try {
            return new YamlNode(
                    file,
                    new Compose(LoadSettings.builder().build())
                            .composeString(text)
                            .orElseThrow(() -> fault(file, Optional.empty(), "The file is empty.")));
        } catch (MarkedYamlEngineException malformed) {
            throw fault(file, malformed.getProblemMark(), "This is not valid YAML: " + malformed.getProblem() + ".");
        }
    }

    private static Refusal fault(String file, Optional<Mark> mark, String message) {
        return new Refusal(
                "lessons/" + file + ", line " + (mark.map(Mark::getLine).orElse(0) + 1) + ": " + message);
    }

    Refusal fault(String message) {
        return fault(file, node.getStartMark(), message);
    }

    /** Runs {@code work}, and puts this node's file and line on whatever it refuses. */
    <T> T blamedFor(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal | SyntaxException | Question refused) {
            String message = String.valueOf(refused.getMessage());
            throw message.startsWith("lessons/") ? refused : fault(message);
        }
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw fault("Plain text is needed here.");
    }

    double number() {
        return TypedNumber.parse(text())
                .orElseThrow(() -> fault(Refusal.quote(text()) + " is not a number."))
                .value();
    }

    SheetRange cells(String defaultSheet) {
        return SheetRange.parse(text(), defaultSheet)
                .orElseThrow(() -> fault(Refusal.quote(text()) + " is not a cell or a range."));
    }

    /** The items of a list. A single item may be written without one. */
    List<YamlNode> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> new YamlNode(file, item)).toList()
                : List.of(this);
    }

    /** In the order written. */
    Map<String, YamlNode> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw fault("Entries of the form name: value are needed here.");
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            YamlNode key = new YamlNode(file, entry.getKeyNode());
            if (entries.put(key.text(), new YamlNode(file, entry.getValueNode())) != null) {
                throw key.fault(Refusal.quote(key.text()) + " is given twice.");
            }
        }
        return entries;
    }

    /** Refuses any other entry, so that a misspelt one is not passed over. */
    YamlNode allowing(String... keys) {
        entries().forEach((key, value) -> {
            if (!List.of(keys).contains(key)) {
                throw value.fault(Refusal.quote(key) + " is not known here. Use " + String.join(", ", keys) + ".");
            }
        });
        return this;
    }

    Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    YamlNode get(String key) {
        return find(key).orElseThrow(() -> fault("The entry " + Refusal.quote(key) + " is missing."));
    }

    String text(String key, String otherwise) {
        return find(key).map(YamlNode::text).orElse(otherwise);
    }

    List<YamlNode> items(String key) {
        return find(key).map(YamlNode::items).orElse(List.of());
    }

    Map<String, YamlNode> entries(String key) {
        return find(key).map(YamlNode::entries).orElse(Map.of());
    }
}
