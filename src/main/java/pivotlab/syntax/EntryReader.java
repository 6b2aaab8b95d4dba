package pivotlab.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pivotlab.work.Memo;

/** Cuts one problem's lines into entries, by the keys that the problem asks for. */
final class EntryReader {
    private static final Pattern NAMED_VALUE = Pattern.compile(
            "(?=\\(?(\\p{L})\\d)(?:\\w++\\*?\\s*+[=:]\\s*+[^\\s,;]++\\s*+(?:[,;].*|and.*)?|\\([\\w*, ]++\\)\\s*+=.*)");
    private static final Pattern TUPLE = Pattern.compile("\\(([\\w, ]++)\\)\\s*+=\\s*+\\((.*)\\)\\.?");
    private static final Pattern UNPUNCTUATED = Pattern.compile("(\\p{L}{4,}+)\\s++(?:-\\s++(?=\\p{L}))?([^<>=]++)");
    private static final Pattern FURTHER_KEY =
            Pattern.compile("(?:[,;]\\s*+|\\s++)(?:and\\s++)?(?=(\\p{L}++\\d?)\\*?\\s*+[:=])");
    private static final Pattern LABEL = Pattern.compile("(?i)(?:\\p{L}{1,3}|zeta|objective)\\d*");
    private static final Pattern PROGRAM_LINE =
            Pattern.compile("(?i).*[<>=].*|.*\\b(?:max|min|free|s\\.?t\\b|subject|such|constraints).*");
    private static final Set<String> OBJECTIVE_NAMES = Set.of("z", "zeta", "obj", "objective", "maxz");

    private static final Pattern OBJECTIVE_ROW = Pattern.compile("(?i)(?:max )?z(?:eta)?\\b.*");
    private static final Pattern RULE = Pattern.compile("[-=_*~ ]{3,}");
    private static final Memo<String, String> FOLDED =
            new Memo<>(1_021, name -> name.toLowerCase(Locale.ROOT).replaceAll("[ ._']|-(?!1)", ""));

    private record Start(Key key, String value) {}

    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Line> stray = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Line> value = new ArrayList<>();
    private final List<Line> lines;

    private @Nullable Set<String> answered;
    private @Nullable Key open;

    EntryReader(List<Line> lines, List<Key> asked) {
        this.lines = lines;
        for (Key key : asked) {
            keys.put(fold(key.name()), key);
        }
        for (Key key : asked) {
            for (String alias : key.aliases()) {
                keys.putIfAbsent(fold(alias), key);
            }
        }
    }

    Answers read() {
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
        if (!line.text().startsWith("(")) {
            return line;
        }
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
        if (!Letters.any(line.text())
                || (isOpen(Key.Shape.EQUATIONS) && !line.text().startsWith("("))) {
            return Optional.empty();
        }
        Matcher named = NAMED_VALUE.matcher(line.text());
        if (!named.matches() || isAnswered(named.group(1)) || awaitsNamedValues(named.group(1))) {
            return Optional.empty();
        }
        return Optional.ofNullable(keys.get(fold(named.group(1))))
                .filter(key -> !key.equals(open) && !key.repeated() && key.shape() == Key.Shape.LINE)
                .map(key -> new Start(key, line.text()));
    }

    /** Whether a name stands somewhere with a value after it. */
    private boolean isAnswered(String name) {
        if (answered == null) {
            answered = lines.stream()
                    .flatMap(line -> KeyedLine.of(line.text()).stream())
                    .filter(keyed -> !keyed.value().isBlank())
                    .map(keyed -> fold(keyed.name()) + keyed.number())
                    .collect(Collectors.toSet());
        }
        return answered.contains(fold(name));
    }

    /** Under "costs:" with nothing after it, "x3 = 9/2" and "x4 = 1" are the costs. */
    private boolean awaitsNamedValues(String letter) {
        return isOpen(Key.Shape.LINE)
                && value.stream().map(Line::text).allMatch(text -> text.isBlank() || text.matches(letter + "\\d.*"));
    }

    private Optional<MatchResult> furtherKey(String text) {
        if (text.indexOf(':') < 0 && text.indexOf('=') < 0) {
            return Optional.empty();
        }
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
        Optional<KeyedLine> keyed = KeyedLine.of(line.text());
        if (keyed.isPresent()) {
            Optional<Start> start = keyed(keyed.get(), line);
            if (start.isPresent() || !keyed.get().sign().isEmpty()) {
                return start;
            }
        }
        if (!Letters.anyWord(line.text())) {
            return Optional.empty();
        }
        Matcher bare = UNPUNCTUATED.matcher(line.text());
        boolean awaited = open != null && awaitsValue();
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

    private Optional<Start> keyed(KeyedLine keyed, Line line) {
        String name = fold(keyed.name()) + (keyed.mark().contains("-1") ? "^-1" : "");
        String number = keyed.number();
        String sign = keyed.sign();
        String text = keyed.value().strip();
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
            notes.add(new Note(line.number(), Unreadable.quote(keyed.name()) + " was read as `" + key.name() + "`."));
        }
        return Optional.of(new Start(key, text));
    }

    /** A row of a dictionary, tableau or program may start with what is elsewhere a key. */
    private boolean belongsToOpenEntry(String name, Key key, String sign, String text) {
        if (open == null) {
            return false;
        }
        if (open.equals(key) && sign.equals("=") && awaitsValue()) {
            return true;
        }
        boolean isObjective = OBJECTIVE_NAMES.contains(name);
        if (open.shape() == Key.Shape.EQUATIONS) {
            boolean mayBeVariable = name.length() <= 2 || name.equals("error");
            return (isObjective
                            && value.stream()
                                    .noneMatch(each ->
                                            OBJECTIVE_ROW.matcher(each.text()).matches()))
                    || (sign.equals("=")
                            && (mayBeVariable || isObjective)
                            && firstValue(text).matches(".*\\p{L}.*"));
        }
        return open.shape() == Key.Shape.MATRIX
                && isObjective
                && firstValue(text).matches(".*[\\s,].*");
    }

    private String firstValue(String text) {
        return text.substring(0, furtherKey(text).map(MatchResult::start).orElse(text.length()));
    }

    /** Whether nothing has followed the open key so far. */
    private boolean awaitsValue() {
        for (Line line : value) {
            if (!line.text().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private void carryOn(Line line) {
        String text = line.text();
        boolean unknownKey = text.indexOf(':') >= 0
                && KeyedLine.of(text)
                        .filter(keyed -> keyed.sign().equals(":") && !isLabelledRow(keyed, line))
                        .isPresent();
        boolean isRule = !Character.isLetterOrDigit(text.charAt(text.length() - 1))
                && RULE.matcher(text).matches();
        if (open != null && !unknownKey && !isRule && (!Prose.isAside(text, open, value) || isAwaited(line))) {
            value.add(line);
        } else if (!isRule) {
            stray.add(line);
            // A table goes on after an aside, but what follows an unknown key is that key's.
            if (unknownKey || isOpen(Key.Shape.LINE)) {
                close();
            }
        }
    }

    /** The first line under a key is its value, even in words. */
    private boolean isAwaited(Line line) {
        return awaitsValue() && (isOpen(Key.Shape.LINE) || WordReader.saysNone(new Passage(List.of(line))));
    }

    private boolean isLabelledRow(KeyedLine keyed, Line line) {
        if (isOpen(Key.Shape.EQUATIONS)) {
            String asides = open != null && Prose.isProgram(open) ? "ratio test" : "ratio.*";
            return PROGRAM_LINE.matcher(line.text()).matches() && !keyed.name().matches("(?i)note|check|" + asides);
        }
        boolean isLabel = LABEL.matcher(keyed.name() + keyed.number()).matches();
        return isLabel
                && !keyed.value().isBlank()
                && (isOpen(Key.Shape.MATRIX) || !keyed.number().isEmpty());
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
        return FOLDED.get(name);
    }
}
