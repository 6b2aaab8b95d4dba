package pivotlab.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads YAML or JSON into nodes that know their lines. */
public final class NodeReader {
    private final String file;
    private final JsonParser parser;
    private final List<String> lines;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;

    /** A value that aliases may repeat, with the number of values inside it. */
    private record Anchored(Node node, long size) {}

    private NodeReader(String file, JsonParser parser, List<String> lines) {
        this.file = file;
        this.parser = parser;
        this.lines = lines;
    }

    public static Field yaml(Path path) {
        return yaml(path.toString(), Encodings.read(path, Limits.TEXT_BYTES));
    }

    public static Field yaml(String file, String typed) {
        String text = YamlText.tidy(typed);
        try (JsonParser parser = YamlText.parser(text)) {
            return new NodeReader(file, parser, text.lines().toList()).document();
        } catch (IOException e) {
            throw YamlText.explain(file, text, e);
        }
    }

    /** Reads a file that Pivotlab wrote; {@code mend} says what to do if it is damaged. */
    public static Field json(String file, String text, String mend) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            return new NodeReader(file, parser, List.of()).document();
        } catch (IOException e) {
            int line = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : 0;
            throw new InputException(file, line, "this is not valid JSON, so it was edited or cut short; " + mend);
        }
    }

    private Field document() throws IOException {
        if (parser.nextToken() == null) {
            throw new InputException(file, 0, "the file is empty; restore it, or start from the sample course's");
        }
        Node root = value(0);
        JsonToken next = parser.nextToken();
        if (next != null
                && next != JsonToken.VALUE_NULL
                && !(next.isScalarValue() && parser.getText().isEmpty())) {
            throw fault("a second document starts here; keep one in each file");
        }
        return new Field(file, "the file", root, root.line());
    }

    private Node value(int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw fault("values are nested more than " + Limits.NESTING + " deep");
        }
        long before = values;
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            Anchored anchored = anchors.get(parser.getText());
            if (anchored == null) {
                throw fault("`*" + parser.getText() + "` refers to no `&" + parser.getText()
                        + "` above it; put text that starts with `*` in quotes");
            }
            count(anchored.size());
            return anchored.node();
        }
        count(1);
        Optional<String> anchor = YamlText.anchor(parser);
        Node node =
                switch (parser.currentToken()) {
                    case START_OBJECT -> mapping(depth);
                    case START_ARRAY -> sequence(depth);
                    default -> scalar();
                };
        anchor.ifPresent(name -> anchors.put(name, new Anchored(node, values - before)));
        return node;
    }

    private Node mapping(int depth) throws IOException {
        int start = line();
        Map<String, Node.Member> members = new LinkedHashMap<>();
        List<Node.Member> merged = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().strip();
            int line = line();
            parser.nextToken();
            Node value = value(depth + 1);
            if (key.equals("<<") && value instanceof Node.Mapping base) {
                merged.addAll(base.members());
                continue;
            }
            Node.Member earlier = members.put(key, new Node.Member(key, value, line));
            if (earlier != null) {
                throw new InputException(
                        file,
                        line,
                        Unreadable.quote(key) + " is already given on line " + earlier.line() + "; keep one");
            }
        }
        merged.forEach(member -> members.putIfAbsent(member.key(), member));
        return new Node.Mapping(List.copyOf(members.values()), start);
    }

    private Node sequence(int depth) throws IOException {
        int start = line();
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Node.Sequence(List.copyOf(items), start);
    }

    private Node scalar() throws IOException {
        JsonToken token = parser.currentToken();
        String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        // The text of a block starts on the line below its "|".
        boolean block = line() <= lines.size() && lines.get(line() - 1).matches(".*[:-]\\s+[|>][-+\\d]*\\s*(?:#.*)?");
        return new Node.Scalar(text, token.isNumeric() && lines.isEmpty(), line() + (block ? 1 : 0));
    }

    private void count(long more) {
        values += more;
        if (values > Limits.YAML_VALUES && parser instanceof YAMLParser) {
            throw fault("the file holds more than " + Limits.YAML_VALUES + " values once its aliases are filled in");
        }
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private InputException fault(String message) {
        return new InputException(file, line(), message);
    }
}
