package pivotlab.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.answer.Markup;
import pivotlab.answer.Shapes;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.work.Memo;

/** One setting of a spec or config. Each way of reading it fails with the file, the line and the mend. */
public record Field(String file, String name, Node node, int line, Usage usage) {
    private static final Pattern RANGE =
            Pattern.compile("([-+]?\\d{1,7})(?:\\s*+(?:\\.{2,3}|to|-(?=\\s*+\\d))\\s*+([-+]?\\d{1,7}))?");

    private static final Pattern STOPS = Pattern.compile("^\"|\"?[.,;! \\t]*$");
    private static final Memo<String, String> CHOSEN = new Memo<>(
            251, typed -> Section.fold(STOPS.matcher(Markup.plain(typed)).replaceAll("")));

    public Field(String file, String name, Node node, int line) {
        this(file, name, node, line, Usage.UNRECORDED);
    }

    public InputException error(String message) {
        usage.blame(node);
        return new InputException(file, line, message);
    }

    public String text() {
        usage.readAs(Usage.Kind.TEXT);
        return scalar();
    }

    private String scalar() {
        if (!(node instanceof Node.Scalar scalar)) {
            throw error(name + " should be a single value; put text with brackets or a colon in quotes");
        }
        String text = scalar.text().strip();
        if (text.isEmpty()) {
            throw error(name + " has no value; give it one, or remove the line");
        }
        return text;
    }

    public Rational number() {
        usage.readAs(Usage.Kind.NUMBER);
        return parse(Shapes.number()::readBare).value();
    }

    public int integer(int least, int most) {
        usage.readAs(Usage.Kind.INTEGER);
        String text = Passage.of(scalar()).text();
        if (!text.matches("[-+]?\\d{1,9}(?:\\.0+)?")
                || !new Range(least, most).contains(new BigDecimal(text).intValue())) {
            throw error(
                    name + " is " + Unreadable.quote(scalar()) + "; give a whole number from " + least + " to " + most);
        }
        return new BigDecimal(text).intValue();
    }

    /** A number, {@code low..high} or {@code [low, high]}. */
    public Range range(int least, int most) {
        usage.readAs(Usage.Kind.RANGE);
        String text = node instanceof Node.Sequence
                ? items(Usage.UNRECORDED).stream().map(Field::text).collect(Collectors.joining(".."))
                : scalar();
        Matcher matcher = RANGE.matcher(Passage.of(text).text());
        if (!matcher.matches()) {
            throw error(name + " is " + Unreadable.quote(text) + "; give a whole number, or a range such as 2..3");
        }
        int low = Integer.parseInt(matcher.group(1));
        int high = matcher.group(2) == null ? low : Integer.parseInt(matcher.group(2));
        if (high < low) {
            throw error(name + " runs backwards; write " + high + ".." + low);
        }
        if (low < least || high > most) {
            throw error(name + " is " + Unreadable.quote(text) + "; keep it within " + least + ".." + most);
        }
        return new Range(low, high);
    }

    public boolean flag() {
        usage.readAs(Usage.Kind.FLAG);
        return switch (scalar().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(name + " is " + Unreadable.quote(scalar()) + "; write `yes` or `no`");
        };
    }

    public <E extends Enum<E>> E choice(Class<E> choices) {
        Map<String, E> spellings = new LinkedHashMap<>();
        for (E choice : choices.getEnumConstants()) {
            spellings.put(Node.spelling(choice), choice);
        }
        return choice(spellings);
    }

    public <T> T choice(Map<String, T> choices) {
        usage.offer(choices.keySet());
        T chosen = choices.get(CHOSEN.get(scalar()));
        if (chosen == null) {
            throw error(name + " cannot be " + Unreadable.quote(scalar()) + "; "
                    + Spelling.mend(scalar(), choices.keySet()));
        }
        return chosen;
    }

    public List<Field> list() {
        return items(usage.item());
    }

    private List<Field> items(Usage ofItems) {
        if (!(node instanceof Node.Sequence sequence)) {
            throw error(name + " should be a list: [first, second], or one item a line after `- `");
        }
        String item = name.startsWith("an item") ? name : "an item of " + name;
        return sequence.items().stream()
                .map(each -> new Field(file, item, each, each.line(), ofItems))
                .toList();
    }

    /** Keys and values. A heading with nothing under it has none. */
    public Section section() {
        usage.readAs(Usage.Kind.SECTION);
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            return new Section(this, Node.mapping());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw error(name + " should hold settings, one `key: value` a line, with a space after the colon");
        }
        return new Section(this, mapping);
    }

    public Vector vector() {
        return new Vector(list().stream().map(Field::number).toList());
    }

    public Matrix matrix() {
        List<Vector> rows = new ArrayList<>();
        for (Field row : list()) {
            rows.add(row.vector());
            if (rows.get(rows.size() - 1).size() != rows.get(0).size()) {
                throw row.error("row " + rows.size() + " of " + name + " has "
                        + row.list().size() + " entries and the first has "
                        + rows.get(0).size() + "; make them the same length");
            }
        }
        if (rows.isEmpty() || rows.get(0).size() == 0) {
            throw error(name + " is empty; give its rows, as in [[1, 2], [3, 4]]");
        }
        return new Matrix(rows);
    }

    public LinearProgram program() {
        return read(ProgramReader::read).program();
    }

    /** Reads the text with one of the readers that serve sheets. */
    public <T> T read(Function<Passage, T> reader) {
        usage.readAs(Usage.Kind.TEXT);
        return parse(reader);
    }

    private <T> T parse(Function<Passage, T> reader) {
        String text = scalar();
        String whole = node instanceof Node.Scalar scalar ? scalar.text() : text;
        try {
            return reader.apply(Passage.of(whole, node.line()));
        } catch (Unreadable e) {
            // In JSON, and in a YAML string on one line, the text's lines are not the file's.
            boolean folded = text.matches("(?i)(?:max|min)[^;,\\n<>]*[<>]=?[^;\\n]*");
            String reason = folded
                    ? "the lines have run together; write `|` after the colon, and indent the program below it"
                    : e.reason();
            usage.blame(node);
            throw new InputException(file, node.line() > line ? e.lineOr(line) : line, "in " + name + ", " + reason);
        }
    }
}
