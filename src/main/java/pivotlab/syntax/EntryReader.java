package pivotlab.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts one problem's lines into entries, by the keys that the problem asks for. */
final class EntryReader {
    private static final String NAME = "(?<name>\\p{L}[\\p{L} .'_-]{0,30}?)\\s*+(?<number>\\d{0,3})"
            + "(?<mark>\\^?\\{?\\*}?|\\(B\\)|\\^[({]?-1[)}]?)?";
    private static final String BULLET = "(?:[-*>]\\s++|(?:\\d{1,2}[.)]|\\(\\w\\))\\s++)?"
            + "(?i:(?:\\d{1,2}(?:st|nd|rd|th)|first|second|third|fourth|next|last|my|the)\\s++)?";
    private static final Pattern NAMED_VALUE = Pattern.compile(
            "(?=\\(?(\\p{L})\\d)(?:\\w++\\*?\\s*+[=:]\\s*+[^\\s,;]++\\s*+(?:[,;].*|and.*)?|\\([\\w*, ]++\\)\\s*+=.*)");
    private static final Pattern TUPLE = Pattern.compile("\\(([\\w, ]++)\\)\\s*+=\\s*+\\((.*)\\)\\.?");
    private static final Pattern KEYED =
            Pattern.compile(BULLET + NAME + "\\s*+(?<sign>:=|:|=|\\?:?(?= \\w)|$)(?<value>.*)");
    private static final Pattern UNPUNCTUATED = Pattern.compile("(\\p{L}{4,}+)\\s++(?:-\\s++(?=\\p{L}))?([^<>=]++)");
    private static final Pattern FURTHER_KEY =
            Pattern.compile("(?:[,;]\\s*+|\\s++)(?:and\\s++)?(?=(\\p{L}++\\d?)\\*?\\s*+[:=])");
    private static final Pattern LABEL = Pattern.compile("(?i)(?:\\p{L}{1,3}|zeta|objective)\\d*");
    private static final Pattern PROGRAM_LINE =
            Pattern.compile("(?i).*[<>=].*|.*\\b(?:max|min|free|s\\.?t\\b|subject|such|constraints).*");
    private static final Set<String> OBJECTIVE_NAMES = Set.of("z", "zeta", "obj", "objective", "maxz");

    private record Start(Key key, String value) {}

    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Line> stray = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Line> value = new ArrayList<>();
    /** The names that stand somewhere with a value after them. */
    private final Set<String> answered = new HashSet<>();

    private @Nullable Key open;

    EntryReader(List<Key> asked) {
        asked.forEach(key -> keys.put(fold(key.name()), key));
        asked.forEach(key -> key.aliases().forEach(alias -> keys.putIfAbsent(fold(alias), key)));
    }

    Answers read(List<Line> lines) {
        for (Line line : lines) {
            Matcher keyed = KEYED.matcher(line.text());
            if (keyed.matches() && !keyed.group("value").isBlank()) {
                answered.add(fold(keyed.group("name")) + keyed.group("number"));
            }
        }
        for (Line line : lines) {
            if (!line.text().isEmpty()) {
                take(asSeveralEntries(line));
            }
        }
        close();
        return new Answers(List.copyOf(entries), List.copyOf(stray), List.copyOf(notes));
    }

    /** "(a, b) = (7/2, 2)" as "a = 7/2; b = 2". */
    private Line asSeveralEntries(Line line) {
        Matcher tuple = TUPLE.matcher(line.text());
        if (!tuple.matches()) {
            return line;
        }
        List<String> names = Brackets.split(tuple.group(1), ",");
        List<String> values = Brackets.split(tuple.group(2), tuple.group(2).contains(";") ? ";" : ",");
        if (names.size() != values.size() || !names.stream().allMatch(name -> keys.containsKey(fold(name)))) {
            return line;
        }
        return line.withText(IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " = " + values.get(i))
                .collect(Collectors.joining("; ")));
    }

    private void take(Line line) {
        Optional<Start> start = start(line).or(() -> impliedStart(line));
        if (start.isEmpty()) {
            carryOn(line);
            return;
        }
        // One line may hold several short entries: "a = 7/2, b = 2".
        while (start.isPresent()) {
            close();
            Key key = start.get().key();
            String text = start.get().value();
            Optional<MatchResult> further = furtherKey(text)
                    .filter(match -> key.shape() == Key.Shape.LINE
                            || (key.shape() == Key.Shape.MATRIX
                                    && !match.group().isBlank()));
            open = key;
            value.add(line.withText(
                    text.substring(0, further.map(MatchResult::start).orElse(text.length()))));
            start = further.flatMap(match -> start(line.withText(text.substring(match.end()))));
        }
    }

    /** "x1 = 2, x2 = 3" with no key above it is the entry x, unless that is given elsewhere. */
    private Optional<Start> impliedStart(Line line) {
        Matcher named = NAMED_VALUE.matcher(line.text());
        if (!named.matches()
                || (isOpen(Key.Shape.EQUATIONS) && !line.text().startsWith("("))
                || answered.contains(fold(named.group(1)))
                || awaitsNamedValues(named.group(1))) {
            return Optional.empty();
        }
        return Optional.ofNullable(keys.get(fold(named.group(1))))
                .filter(key -> !key.equals(open) && !key.repeated() && key.shape() == Key.Shape.LINE)
                .map(key -> new Start(key, line.text()));
    }

    /** Under "costs:" with nothing after it, "x3 = 9/2" and "x4 = 1" are the costs. */
    private boolean awaitsNamedValues(String letter) {
        return isOpen(Key.Shape.LINE)
                && value.stream().map(Line::text).allMatch(text -> text.isBlank() || text.matches(letter + "\\d.*"));
    }

    private Optional<MatchResult> furtherKey(String text) {
        return FURTHER_KEY
                .matcher(text)
                .results()
                .filter(match -> keys.containsKey(fold(match.group(1))))
                // In "x: x = 1, y = 2" the letters are variables, whatever the keys.
                .filter(match ->
                        !match.group(1).equalsIgnoreCase("y") || !text.matches("(?i)\\(?x\\s*=\\s*[^(\\[\\s].*"))
                // After a mere space the name may still belong to the value, as in "max z = 23".
                .filter(match -> !match.group().isBlank()
                        || text.substring(0, match.start()).matches("(?s).*\\d.*|\\s*(?:\\p{L}{6,}|yes|no)"))
                // In "B^-1 b = (2, 3)" the b is a factor.
                .filter(match -> !match.group().isBlank()
                        || !text.substring(0, match.start()).matches("(?s).*(?:\\^[({]?-1[)}]?| \\*)"))
                .findFirst();
    }

    private Optional<Start> start(Line line) {
        Matcher keyed = KEYED.matcher(line.text());
        if (keyed.matches()) {
            Optional<Start> start = keyed(keyed, line);
            if (start.isPresent() || !keyed.group("sign").isEmpty()) {
                return start;
            }
        }
        Matcher bare = UNPUNCTUATED.matcher(line.text());
        boolean awaited =
                open != null && value.stream().allMatch(each -> each.text().isEmpty());
        if (!bare.matches()
                || awaited
                || (isOpen(Key.Shape.EQUATIONS) && !line.text().matches(".*\\d.*"))) {
            return Optional.empty();
        }
        Key key = keys.get(fold(bare.group(1)));
        boolean fits = key != null
                && key.name().equalsIgnoreCase(bare.group(1))
                && (!bare.group(2).contains(" ") || !Prose.isProse(bare.group(2)));
        return fits ? Optional.ofNullable(key).map(found -> new Start(found, bare.group(2))) : Optional.empty();
    }

    private Optional<Start> keyed(Matcher keyed, Line line) {
        String name = fold(keyed.group("name"))
                + (Objects.toString(keyed.group("mark"), "").contains("-1") ? "^-1" : "");
        String number = keyed.group("number");
        String sign = keyed.group("sign");
        String text = keyed.group("value").strip();
        Key key = keys.getOrDefault(name + number, keys.get(name));
        boolean misspelt = key == null;
        if (misspelt && !sign.isEmpty() && !(isOpen(Key.Shape.EQUATIONS) && sign.equals("="))) {
            key = Spelling.meant(name, keys.keySet()).map(keys::get).orElse(null);
        }
        if (key == null || (!number.isEmpty() && !key.repeated() && !keys.containsKey(name + number))) {
            return Optional.empty();
        }
        if (sign.isEmpty() ? key.shape() == Key.Shape.LINE : belongsToOpenEntry(name, key, sign, text)) {
            return Optional.empty();
        }
        if (misspelt) {
            notes.add(new Note(
                    line.number(), Unreadable.quote(keyed.group("name")) + " was read as `" + key.name() + "`."));
        }
        return Optional.of(new Start(key, text));
    }

    /** A row of a dictionary, tableau or program may start with what is elsewhere a key. */
    private boolean belongsToOpenEntry(String name, Key key, String sign, String text) {
        if (open == null) {
            return false;
        }
        String first =
                text.substring(0, furtherKey(text).map(MatchResult::start).orElse(text.length()));
        boolean awaited = value.stream().allMatch(each -> each.text().isEmpty());
        if (awaited && open.equals(key) && sign.equals("=")) {
            return true;
        }
        if (open.shape() == Key.Shape.EQUATIONS) {
            boolean mayBeVariable = name.length() <= 2 || name.equals("error");
            boolean isObjective = OBJECTIVE_NAMES.contains(name);
            boolean objectiveIsDue =
                    value.stream().noneMatch(each -> each.text().matches("(?i)(?:max )?z(?:eta)?\\b.*"));
            return (isObjective && objectiveIsDue)
                    || (sign.equals("=") && (mayBeVariable || isObjective) && first.matches(".*\\p{L}.*"));
        }
        return open.shape() == Key.Shape.MATRIX && OBJECTIVE_NAMES.contains(name) && first.matches(".*[\\s,].*");
    }

    private void carryOn(Line line) {
        Matcher keyed = KEYED.matcher(line.text());
        boolean unknownKey = keyed.matches() && keyed.group("sign").equals(":") && !isLabelledRow(keyed, line);
        boolean awaited = value.stream().allMatch(each -> each.text().isEmpty())
                && (isOpen(Key.Shape.LINE) || WordReader.saysNone(new Passage(List.of(line))));
        boolean isRule = line.text().matches("[-=_*~ ]{3,}");
        if (open != null
                && !unknownKey
                && !isRule
                && (awaited || !Prose.isAside(line.text(), open, new Passage(value)))) {
            value.add(line);
        } else if (!isRule) {
            stray.add(line);
            // A table goes on after an aside, but what follows an unknown key is that key's.
            if (unknownKey || isOpen(Key.Shape.LINE)) {
                close();
            }
        }
    }

    private boolean isLabelledRow(Matcher keyed, Line line) {
        if (isOpen(Key.Shape.EQUATIONS)) {
            String asides = open != null && Prose.isProgram(open) ? "ratio test" : "ratio.*";
            return PROGRAM_LINE.matcher(line.text()).matches()
                    && !keyed.group("name").matches("(?i)note|check|" + asides);
        }
        boolean isLabel =
                LABEL.matcher(keyed.group("name") + keyed.group("number")).matches();
        return isLabel
                && !keyed.group("value").isBlank()
                && (isOpen(Key.Shape.MATRIX) || !keyed.group("number").isEmpty());
    }

    private boolean isOpen(Key.Shape shape) {
        return open != null && open.shape() == shape;
    }

    private void close() {
        Passage passage = new Passage(value);
        if (open != null && !passage.isEmpty()) {
            entries.add(new Entry(open, value.get(0).number(), passage));
        }
        open = null;
        value.clear();
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ ._']|-(?!1)", "");
    }
}
