package pivotlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.exercise.Finding;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;

/** Quotes a student's own lines, with a caret under what a finding is about. */
final class Excerpt {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 110;
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");
    private static final Pattern KEY = Pattern.compile("[^:=]{1,30}[:=]\\s*+");

    private final Screen screen;
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();

    /** Characters of a line, from the start up to the end. */
    private record Span(int start, int end) {}

    Excerpt(Optional<Sheet> sheet, Screen screen) {
        this.screen = screen;
        sheet.ifPresent(found -> found.lines().forEach(line -> lines.put(line.number(), line)));
    }

    List<String> of(Finding finding, Screen.Ink ink) {
        Line first = lines.get(finding.line());
        // What is missing from a problem has only the heading to point at.
        if (first == null
                || (finding.verdict() == Finding.Verdict.MISSING && first.text().isEmpty())) {
            return List.of();
        }
        List<String> shown = new ArrayList<>(withCaret(first, finding, ink));
        for (Line line : rest(first, finding.typed())) {
            shown.add(gutter(Integer.toString(line.number()))
                    + cut(screen.safe(line.typed()).stripTrailing(), 0));
        }
        return shown;
    }

    /** The later lines of an entry, which a finding has as text but not by number. */
    private List<Line> rest(Line first, List<String> typed) {
        List<String> wanted = typed.stream().map(String::strip).toList();
        boolean startsOnFirst = !wanted.isEmpty() && first.shown().contains(wanted.get(0));
        return lines.tailMap(first.number(), false).values().stream()
                .filter(line -> !line.text().isEmpty())
                .limit(Math.min(MOST_LINES, wanted.size() - (startsOnFirst ? 1 : 0)))
                .takeWhile(line -> wanted.contains(line.shown().strip()))
                .toList();
    }

    private List<String> withCaret(Line line, Finding finding, Screen.Ink ink) {
        String text = screen.safe(line.typed()).stripTrailing();
        Span value = value(text, finding);
        Span span = finding.verdict() == Finding.Verdict.UNREADABLE
                ? culprit(text, value, finding).orElse(value)
                : value;
        int from = span.start() > LONGEST_LINE - 20 ? span.start() - 20 : 0;
        int indent = Screen.width(text.substring(from, span.start())) + (from > 0 ? 3 : 0);
        int length = Screen.width(text.substring(span.start(), Math.min(span.end(), from + LONGEST_LINE)));
        return List.of(
                gutter(Integer.toString(line.number())) + cut(text, from),
                gutter("") + " ".repeat(indent) + screen.paint(ink, "^".repeat(Math.max(1, length))));
    }

    /** What follows the key; or all that the line says, if the value is below it or the line has no key. */
    private static Span value(String text, Finding finding) {
        int start = text.length() - text.stripLeading().length();
        int comment = text.indexOf(" #", start);
        int end = text.substring(0, comment < 0 ? text.length() : comment)
                .stripTrailing()
                .length();
        if (finding.typed().isEmpty()) {
            return new Span(start, end);
        }
        Matcher key = KEY.matcher(text).region(start, end);
        boolean keyed = key.lookingAt()
                && key.end() < end
                && (key.group().contains(":")
                        || key.group()
                                .strip()
                                .toLowerCase(Locale.ROOT)
                                .startsWith(finding.key().toLowerCase(Locale.ROOT)));
        int from = keyed ? key.end() : start;
        // Two entries may share a line, as in "a = 2, b = 3".
        String own = finding.typed().get(0).strip();
        Matcher named = Pattern.compile(
                        "(?i)\\b" + Pattern.quote(finding.key()) + "\\s*+[:=]\\s*+(" + Pattern.quote(own) + ")")
                .matcher(text);
        return named.find() ? new Span(named.start(1), named.end(1)) : new Span(from, end);
    }

    /** The piece that a message quotes, if it stands just once in the value. */
    private Optional<Span> culprit(String text, Span value, Finding finding) {
        Matcher quoted = QUOTED.matcher(screen.safe(finding.message()));
        if (!quoted.find()) {
            return Optional.empty();
        }
        int start = text.indexOf(quoted.group(1), value.start());
        boolean once = start >= 0 && start < value.end() && text.indexOf(quoted.group(1), start + 1) < 0;
        return once ? Optional.of(new Span(start, start + quoted.group(1).length())) : Optional.empty();
    }

    private static String cut(String text, int from) {
        int end = Math.min(text.length(), from + LONGEST_LINE);
        return (from > 0 ? "..." : "") + text.substring(from, end) + (end < text.length() ? "..." : "");
    }

    private String gutter(String number) {
        return screen.paint(Screen.Ink.FAINT, Screen.padded(number, 5) + " " + screen.symbol("│", "|")) + " ";
    }
}
