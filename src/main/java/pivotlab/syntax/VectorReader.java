package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;

/** Reads a vector: in a row or a column, in any brackets, or as named values. */
public final class VectorReader {
    private static final Pattern LABEL = Pattern.compile("\\p{L}++(?:\\^?\\{?[*T]}?)?\\s*+=\\s*+");
    private static final Pattern NAME_LIST =
            Pattern.compile("[(\\[]?((?:\\p{L}\\w*+\\*?[,;\\s]*+){2,40})[)\\]]?\\s*+=\\s*+([^=]++)");
    private static final Pattern NAMED = Pattern.compile("(?<![\\w.])(\\p{L}\\w*+)(?:\\^?\\*)?\\s*+[=:]");
    /** The x1 of "x1, x3 = 0". */
    private static final Pattern SHARING = Pattern.compile("(?<![\\w.])(\\p{L}\\d++)\\s*+,\\s*+(?=\\p{L}\\d)");

    private static final Pattern REST_ZERO =
            Pattern.compile("(?i)\\b(?:all |the )*+(?:others?|rest|slacks)[a-z ]{0,30}?[= ]++(?:0|zero)$");
    /** The point and then its slacks: "(2, 3), w = (0, 0, 1)". */
    private static final Pattern TWO_LISTS =
            Pattern.compile("([(\\[][^=]*[)\\]])[,;\\s]++(?:and )?[wsWS]\\s*+=\\s*+([(\\[][^=]*+)");

    private static final Pattern NEXT_TERM =
            Pattern.compile("(?<=[)\\]])\\s*+(?=[-+]\\s*+(?:\\(?[\\d./]++\\)?\\s*+\\*?\\s*+)?[(\\[][^()\\[\\]]*[,;])");

    private static final Pattern ALONG = Pattern.compile(
            "(?:[^=]*\\+\\s*+)?(?:(?:t|s|lambda|theta)\\s*+\\*?\\s*+(\\([^t]*\\))|(\\([^()t]*+\\))\\s*+\\*?\\s*+t)");
    private static final Pattern RANGE_OF_T =
            Pattern.compile("[,;]?\\s++(?:for |with )?(?:all |every )?(?:t|s|lambda|theta)\\s*+>=?\\s*+0\\.?$");
    private static final Pattern MENTIONS_T = Pattern.compile("(?<![\\p{L}^])t\\b");
    private static final Pattern FILLER =
            Pattern.compile("(?i)\\b(?:and|points?|rows?|columns?|nos?|numbers?)\\b\\.?|\\b[pPrR](?=\\d)");
    private static final Pattern RUN = Pattern.compile("(\\d{1,3})(?:\\s*+(?:-|\\.{2,3}|to)\\s*+(\\d{1,3}))?");

    /** The values of the variables asked for, and of any further ones (slacks) by position. */
    public record Values(List<Numeral> entries, Map<Integer, Numeral> extras) {}

    private VectorReader() {}

    /** A value for each of the variables. */
    public static List<Numeral> read(Passage passage, List<Variable> variables) {
        return read(passage, Names.of(variables), variables.size()).entries();
    }

    /** A value for each of the first {@code size} names, and optionally for the rest. One that is not named is 0. */
    public static Values read(Passage passage, Names names, int size) {
        Optional<List<Numeral>> plain = PlainForms.tuple(passage.text());
        return plain.isPresent() && plain.get().size() == size
                ? new Values(plain.get(), Map.of())
                : readAny(passage, names, size);
    }

    static Values readAny(Passage passage, Names names, int size) {
        String text = LeadingFormula.without(unlabelled(Remarks.strip(passage.text()), names), names);
        // The line "x = 2, y = 3" has lost its first name, which is also the entry's key.
        boolean lostName = names.find("x").isPresent() && text.matches("(?s)[-\\d][^=(]*[,;\\n]\\s*\\p{L}\\w*\\s*=.*");
        if (lostName) {
            return read(Passage.of("x = " + passage.text()), names, size);
        }
        Map<Integer, Numeral> values = new TreeMap<>();
        Matcher list = NAME_LIST.matcher(text);
        Matcher twoLists = TWO_LISTS.matcher(text);
        if (twoLists.matches() && size < names.variables().size()) {
            row(twoLists.group(1), List.of(size)).forEach(numeral -> values.put(values.size(), numeral));
            row(twoLists.group(2), List.of(names.variables().size() - size))
                    .forEach(numeral -> values.put(values.size(), numeral));
        } else if (list.matches()) {
            List<String> listed = Brackets.split(list.group(1).replace("*", ""), ",; \t\n");
            boolean allAlike = new RowReader(list.group(2)).pieceCount() == 1;
            List<Numeral> numerals = row(list.group(2), List.of(allAlike ? 1 : listed.size()));
            for (int i = 0; i < listed.size(); i++) {
                assign(values, names, listed.get(i), numerals.get(allAlike ? 0 : i));
            }
        } else if (NAMED.matcher(text).find()) {
            // What follows "so" or "since" may give further values, so each value loses only its own remark.
            String whole = Remarks.withoutStop(Remarks.withoutBracketed(passage.text()));
            named(Brackets.unwrap(unlabelled(whole, names)), names, values);
        } else {
            for (Numeral numeral : row(text, List.of(size, names.variables().size()))) {
                values.put(values.size(), numeral);
            }
        }
        List<Numeral> entries = IntStream.range(0, size)
                .mapToObj(i -> values.getOrDefault(i, Numeral.ZERO))
                .toList();
        values.keySet().removeIf(position -> position < size);
        return new Values(entries, values);
    }

    /** A direction, which may also come as the line that it spans: {@code (2, 0) + t (2, 1)} or {@code (2 + 2t, t)}. */
    public static Values readDirection(Passage passage, Names names, int size) {
        String bare = RANGE_OF_T.matcher(passage.text()).replaceFirst("");
        String text = unlabelled(bare.replaceFirst("^\\p{L}\\(t\\)", "x"), names);
        Matcher along = ALONG.matcher(text);
        if (along.matches()) {
            return read(Passage.of(Objects.requireNonNullElse(along.group(1), along.group(2))), names, size);
        }
        if (!MENTIONS_T.matcher(text).find() || names.find("t").isPresent()) {
            return read(Passage.of(bare), names, size);
        }
        List<String> slopes = Brackets.split(Brackets.unwrap(text.replace(" and ", ", ")), ",;\n").stream()
                .map(VectorReader::slope)
                .toList();
        return read(Passage.of(String.join(", ", slopes)), names, size);
    }

    /** The coefficient of t, under the name that the cell has: "x1 = 2" for "x1 = 3 + 2t". */
    private static String slope(String cell) {
        Variable t = new Variable("t");
        int start = cell.lastIndexOf('=') + 1;
        LinearForm form = ExpressionReader.read(cell.substring(start), Names.of(List.of(t)));
        return cell.substring(0, start) + form.coefficient(t);
    }

    private static String unlabelled(String text, Names names) {
        Matcher label = LABEL.matcher(text);
        boolean isLabel = label.lookingAt()
                && names.find(label.group().replaceAll("\\P{L}", "")).isEmpty();
        return isLabel ? text.substring(label.end()) : text;
    }

    /** Whole numbers that count things, such as {@code 1, 3 and 4} or <code>{1..3}</code>. */
    public static List<Integer> wholeNumbers(Passage passage) {
        String text = Wrappers.withoutTranspose(Wrappers.withoutCall(Remarks.strip(passage.text())));
        // One label may come before each number, as in "b = 6, b = 7". Two different ones name different things.
        Matcher label = LABEL.matcher(text);
        String unlabelled = label.find()
                ? text.replaceAll(Pattern.quote(label.group().replaceAll("[\\s=]", "")) + "\\s*+=", " ")
                : text;
        String bare = Brackets.unwrap(FILLER.matcher(unlabelled).replaceAll(" "));
        List<Integer> numbers = new ArrayList<>();
        String leftOver = RUN.matcher(bare.replaceAll("(?<=\\d)\\.0*+(?![\\d.])", ""))
                .replaceAll(run -> {
                    int from = Integer.parseInt(run.group(1));
                    int to = run.group(2) == null ? from : Integer.parseInt(run.group(2));
                    if (to < from || numbers.size() > Limits.STEPS) {
                        return "?";
                    }
                    IntStream.rangeClosed(from, to).forEach(numbers::add);
                    return "";
                });
        if (numbers.isEmpty()
                || !leftOver.matches("[\\s,;&|]*")
                || Pattern.compile("\\d{4}").matcher(bare).find()) {
            throw new Unreadable(Unreadable.quote(text) + " is not a list of whole numbers, such as (2, 4, 1)");
        }
        return numbers;
    }

    /** A sum of multiples of the names, such as {@code 1/5 R1 + 4/5 R3}. */
    public static LinearForm sum(String text, Names names) {
        LinearForm form = ExpressionReader.read(Remarks.strip(text).replace('\n', ' '), names);
        if (!form.constant().value().isZero()) {
            throw new Unreadable(
                    "in " + Unreadable.quote(text) + " a number stands alone; say what each one multiplies");
        }
        return form;
    }

    /** A row, in which each number may come with its working: {@code 4 + 36 = 40, 1 + 4 = 5}. */
    private static List<Numeral> row(String typed, List<Integer> lengths) {
        try {
            return restatedRow(typed, lengths);
        } catch (Unreadable asWhole) {
            List<String> cells = Brackets.split(Brackets.unwrap(typed), ",;\n");
            if (!typed.contains("=")
                    || cells.size() < 2
                    || !lengths.contains(cells.size())
                    || NAMED.matcher(typed).find()) {
                throw asWhole;
            }
            return cells.stream().map(NumberReader::read).toList();
        }
    }

    /** A row, which may be given again in another form: {@code (5/3, 2/3) = (1.667, 0.667)}. */
    private static List<Numeral> restatedRow(String typed, List<Integer> lengths) {
        List<Numeral> result = List.of();
        for (String form : Brackets.split(typed, "=~")) {
            List<Numeral> earlier = result;
            List<Numeral> next = summedRow(form, earlier.isEmpty() ? lengths : List.of(earlier.size()));
            result = earlier.isEmpty()
                    ? next
                    : IntStream.range(0, next.size())
                            .mapToObj(i -> NumberReader.moreExact(earlier.get(i), next.get(i)))
                            .toList();
        }
        return result.isEmpty() ? plainRow(typed, lengths) : result;
    }

    /** A row, or a sum of multiples of rows: {@code 1/2 (6, 0) + 1/2 (0, 4)}. */
    private static List<Numeral> summedRow(String typed, List<Integer> lengths) {
        String[] terms = NEXT_TERM.split(typed, -1);
        List<Numeral> sum = new ArrayList<>(plainRow(terms[0], lengths));
        for (int k = 1; k < terms.length; k++) {
            List<Numeral> term = plainRow(terms[k].substring(1), List.of(sum.size()));
            for (int i = 0; i < sum.size(); i++) {
                sum.set(i, sum.get(i).add(terms[k].startsWith("-") ? term.get(i).negate() : term.get(i)));
            }
        }
        return sum;
    }

    private static List<Numeral> plainRow(String typed, List<Integer> lengths) {
        String text = Wrappers.withoutCall(Wrappers.withoutTranspose(typed.strip()));
        if (text.startsWith("<") && text.endsWith(">")) {
            text = text.substring(1, text.length() - 1);
        }
        Wrappers.Scaled scaled = Wrappers.Scaled.of(text);
        return scaled.apply(new RowReader(scaled.rest().replace(" and ", ", ")).read(lengths));
    }

    private static void named(String typed, Names names, Map<Integer, Numeral> values) {
        String text = SHARING.matcher(REST_ZERO.matcher(typed).replaceFirst("")).replaceAll("$1 = ");
        List<MatchResult> labels = NAMED.matcher(text).results().toList();
        if (labels.isEmpty() || labels.get(0).start() > 0) {
            throw new Unreadable(
                    Unreadable.quote(text) + " names only some of its values; write x1 = 2, x2 = 3 or (2, 3)");
        }
        // Backwards, so that in "x1 = x2 = 0" the first name takes the second's value.
        Numeral value = null;
        for (int i = labels.size() - 1; i >= 0; i--) {
            int end = i + 1 < labels.size() ? labels.get(i + 1).start() : text.length();
            String written = text.substring(labels.get(i).end(), end);
            if (value == null || !written.isBlank()) {
                value = NumberReader.read(written.replaceFirst("(?i)(?:\\band|&)\\s*+$", ""));
            }
            assign(values, names, labels.get(i).group(1), value);
        }
    }

    private static void assign(Map<Integer, Numeral> values, Names names, String name, Numeral value) {
        Numeral earlier = values.put(names.variables().indexOf(names.resolve(name)), value);
        if (earlier != null && !earlier.equals(value)) {
            throw new Unreadable(name + " is given twice, as " + value + " and as " + earlier + "; keep one");
        }
    }
}
