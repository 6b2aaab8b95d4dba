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
import pivotlab.answer.Markup;
import pivotlab.document.Document;
import pivotlab.messages.Message;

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

    private static final Set<String> OPENINGS = Set.of("pr", "ex", "ta");

    /** "q1 - q2 <= v" is a constraint on a variable called q1, and "q1: x + y <= 5" is one with a label. */
    private static final Pattern FORMULA =
            Pattern.compile("(?i)[-*\\s]*+q\\d++\\s*+(?:=\\s*+\\p{L}.*|[-*][^:]*[<>=].*|:[^:]*(?:[<>]=|\\+[^:]*=).*)");

    private record Heading(int number, String rest) {}

    /** Reads a submitted file of any kind that holds text. */
    public static Sheet read(byte[] bytes) {
        return parse(Document.read(bytes).text());
    }

    /** Those of the preamble, and then of each problem. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>(preamble);
        sections.values().forEach(lines::addAll);
        return lines;
    }

    public static Sheet parse(String text) {
        if (text.length() > Limits.SHEET_LINES
                && text.chars().filter(character -> character == '\n').count() > Limits.SHEET_LINES) {
            throw new Unreadable(Message.of("sheet.too-many-lines", Limits.SHEET_LINES));
        }
        List<Line> lines = Line.split(Document.of(text).text(), 1);
        lines.removeIf(Sheet::isFence);
        Map<Integer, Heading> headings = headings(lines);
        Map<String, String> fields = new HashMap<>();
        List<Line> preamble = new ArrayList<>();
        SortedMap<Integer, List<Line>> sections = new TreeMap<>();
        List<Line> current = preamble;
        Matcher field = FIELD.matcher("");
        for (Line line : lines) {
            Heading heading = headings.get(line.number());

            if (heading != null) {
                current = sections.computeIfAbsent(heading.number(), number -> new ArrayList<>());
                // Words after a heading are its title, unless they are a first entry.
                current.add(line.withText(FIRST_ENTRY.matcher(heading.rest()).matches() ? heading.rest() : ""));
            } else if ((sections.isEmpty() ? Letters.anyWord(line.text()) : mayNameStudent(line.text()))
                    && field.reset(Markup.withoutComment(line.typed())).matches()
                    && (sections.isEmpty() || field.group(1).equalsIgnoreCase("student"))) {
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
            String text = line.text();
            inColumn |= text.contains("[[") && text.matches(".*\\[\\[[^\\[\\]]*],?");
            Optional<Heading> heading = inColumn ? Optional.empty() : heading(text);
            if (heading.isPresent() && !isSentence(text, heading.get(), headings.values())) {
                headings.put(line.number(), heading.get());
            }
            inColumn = inColumn && text.matches(".*[^\\]]],?");
        }
        Set<Integer> plain = headings.values().stream().map(Heading::number).collect(Collectors.toSet());
        for (Line line : lines) {
            if (!mayBeHeading(line.typed(), "#*\\")) {
                continue;
            }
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
        if (!mayBeHeading(text, "#-=*_\\")) {
            return Optional.empty();
        }
        Matcher heading = HEADING.matcher(text);
        return heading.matches() && !FORMULA.matcher(text).matches() ? Optional.of(heading(heading)) : Optional.empty();
    }

    /** A quick look: after its decoration, a heading starts with a bracket or as one of its words does. */
    private static boolean mayBeHeading(String text, String decoration) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) <= ' ' || decoration.indexOf(text.charAt(start)) >= 0)) {
            start++;
        }
        if (start == text.length() || "[qQpPeEtT".indexOf(text.charAt(start)) < 0) {
            return false;
        }
        String opening =
                text.substring(start, Math.min(text.length(), start + 2)).toLowerCase(Locale.ROOT);
        return opening.startsWith("[") || opening.startsWith("q") || OPENINGS.contains(opening);
    }

    private static boolean mayNameStudent(String text) {
        int start = Texts.endOf(text, 0, character -> character < 'A' || character == '_');
        return text.regionMatches(true, start, "student", 0, "student".length());
    }

    private static boolean isFence(Line line) {
        String typed = line.typed();
        int start = line.indentation();
        return (typed.startsWith("```", start) || typed.startsWith("~~~", start))
                && FENCE.matcher(typed).matches();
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
