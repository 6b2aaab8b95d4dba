package pivotlab.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An answer sheet, cut into its problems.
 *
 * @param preamble what stands above the first problem, apart from the student and the set
 * @param sections the lines under each problem's heading, which comes first; a comment's text is empty
 */
public record Sheet(
        Optional<String> student, Optional<String> set, List<Line> preamble, SortedMap<Integer, List<Line>> sections) {
    private static final String WORD = "(?:problem|prob|question|exercise|ex|task|q)\\.?\\s*+(?:no\\.?\\s*+)?";
    private static final Pattern HEADING = Pattern.compile("(?i)[-=*_\\s]*+(?:\\[\\s*+(?:" + WORD
            + ")?(\\d{1,3})\\s*+]|" + WORD + "(\\d{1,3})(?![\\w/]|[.,]\\d))[-=*_\\s.:)]*+(\\(?\\p{L}.*|\\(\\d+ p.*)?");
    private static final Pattern BARE_HEADING =
            Pattern.compile("(?i)(?:\\(?(\\d{1,2})\\)|p?(\\d{1,2})[.:]|p(\\d{1,2}))(?:\\s++(\\p{L}{3}.*))?");
    private static final Pattern MARKED_NUMBER =
            Pattern.compile("(?i)^[#\\s]*+(\\**" + WORD + ")#?(?=\\d)|^#++\\s*+(?=\\[\\d++]\\s*+$)");
    private static final Pattern ESCAPED_HEADING = Pattern.compile("^\\s*+\\\\\\[(\\d++)\\\\?]\\s*+$");
    private static final Pattern FIELD =
            Pattern.compile("(?i)\\W*+(student(?:\\s?(?:id|number))?|id|set|name)\\**\\s*+[:=：]\\**(.*)");
    private static final Pattern FIRST_ENTRY = Pattern.compile("[^=:]{1,20}[=:].*");
    private static final Pattern FENCE = Pattern.compile("\\s*+(?:`{3,}|~{3,})[\\w-]*+\\s*+");

    private record Heading(int number, String rest) {}

    /** Reads a submitted file of any kind that holds text. */
    public static Sheet read(byte[] bytes) {
        return parse(SheetText.of(bytes));
    }

    public static Sheet parse(String text) {
        if (text.chars().filter(character -> character == '\n').count() > Limits.SHEET_LINES) {
            throw new Unreadable("the sheet has more than " + Limits.SHEET_LINES + " lines; hand in the answers alone");
        }
        List<Line> lines = Line.split(text, 1).stream()
                .filter(line -> !FENCE.matcher(line.typed()).matches())
                .toList();
        Map<Integer, Heading> headings = headings(lines);
        Map<String, String> fields = new HashMap<>();
        List<Line> preamble = new ArrayList<>();
        SortedMap<Integer, List<Line>> sections = new TreeMap<>();
        List<Line> current = preamble;
        for (Line line : lines) {
            Heading heading = headings.get(line.number());
            Matcher field = FIELD.matcher(Line.withoutComment(line.typed()));
            if (heading != null) {
                current = sections.computeIfAbsent(heading.number(), number -> new ArrayList<>());
                // Words after a heading are its title, unless they are a first entry.
                current.add(line.withText(FIRST_ENTRY.matcher(heading.rest()).matches() ? heading.rest() : ""));
            } else if (field.matches() && (sections.isEmpty() || field.group(1).equalsIgnoreCase("student"))) {
                String name = field.group(1).toLowerCase(Locale.ROOT);
                String value =
                        field.group(2).replaceAll("[\\p{Cf}\\p{Z}\\s\"]+", " ").strip();
                if (!value.isEmpty()) {
                    fields.putIfAbsent(name.equals("set") || name.equals("name") ? name : "student", value);
                }
            } else if (!line.text().isEmpty() || !sections.isEmpty()) {
                current.add(line);
            }
        }
        return new Sheet(
                Optional.ofNullable(fields.get("student")), Optional.ofNullable(fields.get("set")), preamble, sections);
    }

    /** The headings by line. Forms that could be a comment or a number count only where no plainer one does the job. */
    private static Map<Integer, Heading> headings(List<Line> lines) {
        Map<Integer, Heading> headings = new HashMap<>();
        boolean inColumn = false;
        for (Line line : lines) {
            // NumPy prints a column as "[[2]" over " [3]]".
            inColumn |= line.text().matches(".*\\[\\[[^\\[\\]]*],?");
            if (!inColumn) {
                heading(line.text())
                        .filter(heading -> !isSentence(line.text(), heading, headings.values()))
                        .ifPresent(heading -> headings.put(line.number(), heading));
            }
            inColumn &= line.text().matches(".*[^\\]]],?");
        }
        Set<Integer> plain = headings.values().stream().map(Heading::number).collect(Collectors.toSet());
        for (Line line : lines) {
            String unmarked = ESCAPED_HEADING
                    .matcher(MARKED_NUMBER.matcher(line.typed()).replaceFirst("$1"))
                    .replaceFirst("[$1]");
            if (!unmarked.equals(line.typed())) {
                heading(Line.of(line.number(), unmarked).text())
                        .filter(heading -> !plain.contains(heading.number())
                                && (plain.isEmpty() || heading.rest().isEmpty()))
                        .ifPresent(heading -> headings.put(line.number(), heading));
            }
        }
        if (headings.isEmpty()) {
            for (Line line : lines) {
                Matcher bare = BARE_HEADING.matcher(
                        line.typed().strip().matches("#\\d{1,2}")
                                ? line.typed().strip().substring(1) + ")"
                                : line.text());
                if (bare.matches() && !line.text().matches("(?i).*\\b(?:pivot|weight|enters)\\b.*")) {
                    headings.put(line.number(), heading(bare));
                }
            }
        }
        return headings;
    }

    /** "Problem 1 shows that ..." in a proof refers to a problem, and does not start one. */
    private static boolean isSentence(String text, Heading heading, Collection<Heading> earlier) {
        if (heading.rest().isEmpty() || FIRST_ENTRY.matcher(heading.rest()).matches()) {
            return false;
        }
        boolean runsOn = text.matches("[^\\[]*?\\d,? \\p{Ll}+ \\S+ .*");
        return runsOn || earlier.stream().anyMatch(other -> other.number() == heading.number());
    }

    private static Optional<Heading> heading(String text) {
        Matcher heading = HEADING.matcher(text);
        // "q1 - q2 <= v" is a constraint on a variable called q1.
        boolean isFormula = text.matches("(?i)[-*\\s]*+q\\d++\\s*+(?:=\\s*+\\p{L}.*|[-*][^:]*[<>=].*)");
        return heading.matches() && !isFormula ? Optional.of(heading(heading)) : Optional.empty();
    }

    /** Of the groups, the last is the rest of the line and one of the others is the number. */
    private static Heading heading(Matcher match) {
        String number = IntStream.range(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new Heading(Integer.parseInt(number), Objects.requireNonNullElse(match.group(match.groupCount()), ""));
    }
}
