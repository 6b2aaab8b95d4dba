package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;

/** Cuts one problem's lines at their keys. */
final class Segments {
    private static final Set<String> OBJECTIVE_NAMES = Words.set("z zeta obj objective maxz");
    private static final Set<String> STAGES = Words.set("step iteration move stage part");
    private static final int MOST_WORDS_IN_A_KEY = 3;

    private record Start(Slot<?> slot, KeyedLine keyed, Phrase text) {}

    private final Map<String, Slot<?>> slots = new LinkedHashMap<>();
    private final List<Line> lines;
    private final List<Phrase> phrases = new ArrayList<>();
    private final List<Optional<KeyedLine>> keyed = new ArrayList<>();
    private final List<Note> notes;
    private final List<Segment> segments = new ArrayList<>();

    /** The index of the last line on which each key stands with a colon and a value. */
    private final Map<Key, Integer> lastWithColon = new HashMap<>();

    private final Set<Key> keyedByName = new HashSet<>();

    Segments(List<Line> lines, List<Slot<?>> asked, List<Note> notes) {
        this.lines = lines;
        this.notes = notes;
        asked.forEach(slot -> slots.put(Words.fold(slot.key().name()), slot));
        asked.forEach(slot -> slot.key().aliases().forEach(alias -> slots.putIfAbsent(Words.fold(alias), slot)));
        for (Line line : lines) {
            Phrase phrase = mayHaveKey(line.text()) ? Tokenizer.of(line) : Phrase.EMPTY;
            phrases.add(phrase);
            keyed.add(KeyedLine.of(phrase));
        }
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            keyed.get(i)
                    .filter(line -> line.sign() == KeyedLine.Sign.COLON
                            && (!line.value().isEmpty() || hasValueBelow(index)))
                    .ifPresent(line -> slotOf(line).ifPresent(slot -> {
                        lastWithColon.put(slot.key(), index);
                        if (isOwnName(line, slot)) {
                            keyedByName.add(slot.key());
                        }
                    }));
        }
    }

    private static boolean mayHaveKey(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 'A') {
                return true;
            }
        }
        return false;
    }

    private boolean hasValueBelow(int index) {
        return index + 1 < lines.size()
                && keyed.get(index + 1).flatMap(this::slotOf).isEmpty();
    }

    List<Segment> all() {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Optional<Start> start = start(i);
            if (start.isPresent()) {
                open(start.get(), line, i);
            } else if (!openTuple(phrases.get(i), line)) {
                if (segments.isEmpty() || isScratch(i) || isStageHeading(phrases.get(i))) {
                    segments.add(new Segment(Optional.empty(), line, new ArrayList<>(), false));
                }
                segments.get(segments.size() - 1).lines().add(line);
            }
        }
        return segments;
    }

    /** One line may hold several short entries: "a = 7/2, b = 2". */
    private void open(Start first, Line line, int index) {
        Optional<Start> start = Optional.of(first);
        while (start.isPresent()) {
            Slot<?> slot = start.get().slot();
            KeyedLine key = start.get().keyed();
            Phrase value = key.value();
            int further = furtherKey(slot, value, index);
            Phrase own = further < 0 ? value : value.before(further).trimmed(Token::separates);
            // In "y1 = 2, y2 = 3" and "x = 2, y = 3" the first name is also that of a value.
            boolean keepsName =
                    key.sign() == KeyedLine.Sign.EQUALS && key.isSymbol() && own.find(token -> token.is("=")) > 1
                            || isMember(key, slot) && key.sign() == KeyedLine.Sign.EQUALS;
            String text = (keepsName ? key.label().text() + " = " : "") + own.text();
            boolean byName = key.sign() == KeyedLine.Sign.COLON && isOwnName(key, slot);
            segments.add(new Segment(
                    Optional.of(slot),
                    line,
                    new ArrayList<>(List.of(new Line(line.number(), line.typed(), text))),
                    byName));
            Phrase rest = value.slice(further < 0 ? value.size() : further, value.size());
            start = KeyedLine.of(rest).flatMap(next -> slotOf(next).map(found -> new Start(found, next, rest)));
        }
    }

    /** Where another key starts within a value, or -1. */
    private int furtherKey(Slot<?> slot, Phrase value, int index) {
        if (slot.key().shape() == Key.Shape.EQUATIONS) {
            return -1;
        }
        for (int sign = value.skip(0); sign < value.size(); sign = value.skip(sign)) {
            int words = value.get(sign).isOneOf(":=") ? MOST_WORDS_IN_A_KEY : 0;
            for (int start = Math.max(1, sign - words); start < sign; start++) {
                Optional<KeyedLine> next =
                        value.get(start).isWord() ? KeyedLine.of(value.slice(start, value.size())) : Optional.empty();
                if (next.isPresent() && isApart(slot, value, start) && isFurther(slot, next.get(), value, index)) {
                    return start;
                }
            }
        }
        return -1;
    }

    /** After a mere space a name may still belong to the value, as in "max z = 23" and "B^-1 b = (2, 3)". */
    private static boolean isApart(Slot<?> slot, Phrase value, int start) {
        Token before = value.get(start - 1);
        if (before.separates() || before.isOneOf(".|")) {
            return true;
        }
        if (before.closes()
                && Tuples.isList(value.slice(value.partner(start - 1), start))
                && !value.get(start).isTight()) {
            // Two matrices may stand side by side, each after its name.
            return true;
        }
        boolean endsValue = (before.hasDigit()
                        || before.closes()
                        || (start == 1
                                        && !before.isSymbolic()
                                        && before.isWord()
                                        && !before.isIn(Statements.GOALS)
                                        && !before.isIn(Words.NEUTRAL)
                                || before.is("optimal")))
                && !value.get(start - 3).is("^")
                && !value.get(start).isTight();
        return endsValue && slot.key().shape() == Key.Shape.LINE;
    }

    private boolean isFurther(Slot<?> open, KeyedLine next, Phrase value, int index) {
        Optional<Slot<?>> slot = slotOf(next).filter(found -> !isMember(next, found));
        if (slot.isEmpty() || next.sign() == KeyedLine.Sign.NONE) {
            return false;
        }
        if (next.sign() == KeyedLine.Sign.COLON) {
            return !next.isSymbol() || isOwnName(next, slot.get()) || !isWorking(slot.get(), next, index);
        }
        // In "x: x = 1, y = 2" the letters are coordinates, whatever the keys.
        boolean isCoordinate = next.name().equals("y")
                && value.first().is("x")
                && !value.get(2).opens();
        return !slot.get().equals(open)
                && !isCoordinate
                && !isWorking(slot.get(), next, index)
                && !(open.key().shape() == Key.Shape.MATRIX && open.shape().height() == 0);
    }

    private Optional<Start> start(int index) {
        Phrase phrase = phrases.get(index);
        Optional<KeyedLine> line = keyed.get(index);
        Optional<Slot<?>> slot = line.flatMap(this::slotOf);
        if (line.isPresent() && slot.isEmpty() && line.get().sign() != KeyedLine.Sign.NONE) {
            slot = misspelt(line.get(), lines.get(index).number());
        }
        if (slot.isPresent()) {
            return Optional.of(new Start(slot.get(), line.get(), phrase)).filter(start -> isKey(start, index));
        }
        if (phrase.isEmpty()
                || line.filter(found -> found.sign() != KeyedLine.Sign.NONE).isPresent()
                || awaitsValue()) {
            return Optional.empty();
        }
        return KeyedLine.unpunctuated(phrase)
                .flatMap(bare -> slotOf(bare)
                        .filter(found -> isUnpunctuatedKey(found, bare, lines.get(index)))
                        .map(found -> new Start(found, bare, phrase)));
    }

    /** With no sign after it, a word is a key only if a value follows. */
    private boolean isUnpunctuatedKey(Slot<?> slot, KeyedLine bare, Line line) {
        boolean inCell = line.text().indexOf('\t') >= 0
                || line.text().indexOf('|') >= 0
                || line.text().indexOf('&') >= 0;
        boolean isName = isOwnName(bare, slot) && (bare.name().length() > 3 || inCell);
        boolean isSentence = bare.value().size() > 1
                && bare.value().first().isWord()
                && !bare.value().first().isSymbolic();
        return isName
                && !isSentence
                && !isStageHeading(bare.label().plus(bare.value()))
                && (!lastWithColon.containsKey(slot.key()) || slot.key().repeated())
                && slot.shape().fits(bare.value(), slot.key());
    }

    private Optional<Slot<?>> slotOf(KeyedLine line) {
        Slot<?> numbered = slots.get(line.name() + line.number());
        Slot<?> slot = numbered != null ? numbered : slots.get(line.name());
        return Optional.<Slot<?>>ofNullable(slot)
                .filter(found -> numbered != null || found.key().repeated());
    }

    private Optional<Slot<?>> misspelt(KeyedLine line, int number) {
        if ((isOpen(Key.Shape.EQUATIONS) && line.sign() == KeyedLine.Sign.EQUALS)
                || line.name().length() < 3
                || Words.SCRATCH.contains(line.name())) {
            return Optional.empty();
        }
        Optional<Slot<?>> slot = Spelling.meant(line.name(), slots.keySet())
                .<Slot<?>>map(slots::get)
                .filter(found -> (line.number().isEmpty() || found.key().repeated())
                        && (found.key().repeated() || !lastWithColon.containsKey(found.key())));
        slot.ifPresent(found -> notes.add(new Note(
                number, line.label().quoted() + " was read as `" + found.key().name() + "`.")));
        return slot;
    }

    private boolean isKey(Start start, int index) {
        KeyedLine line = start.keyed();
        Slot<?> slot = start.slot();
        if (line.sign() == KeyedLine.Sign.NONE) {
            boolean isHeading = slot.key().shape() != Key.Shape.LINE
                    || (isOwnName(line, slot) && line.name().length() > 3 && !lastWithColon.containsKey(slot.key()));
            return isHeading && !(awaitsValue() && isOpen(Key.Shape.LINE));
        }
        boolean isSame = openSlot().filter(slot::equals).isPresent();
        if (line.sign() == KeyedLine.Sign.EQUALS) {
            boolean goesOn = isSame
                    && (awaitsValue()
                            || lastWithColon.containsKey(slot.key())
                            || (isMember(line, slot) && slot.key().shape() == Key.Shape.LINE));
            return !goesOn && !isParagraph(line.value()) && !isWorking(slot, line, index) && !isRowOfOpenEntry(line);
        }
        boolean isItem = isSame
                && isMember(line, slot)
                && segments.get(segments.size() - 1).byName();
        boolean isLabelOfWorking = !isOwnName(line, slot)
                && keyedByName.contains(slot.key())
                && !line.value().isEmpty()
                && !slot.shape().fits(line.value(), slot.key());
        boolean isProse = !isOwnName(line, slot) && isParagraph(line.value());
        return !isItem && !isProse && !isLabelOfWorking && !isRowOfOpenEntry(line);
    }

    /** Where an entry has its own key, "z = ..." on the way to it is working. After it, that is a second answer. */
    private boolean isWorking(Slot<?> slot, KeyedLine line, int index) {
        Integer keyedAt = lastWithColon.get(slot.key());
        if (keyedAt == null || (isOwnName(line, slot) && !line.isSymbol())) {
            return false;
        }
        return slot.key().repeated() || index < keyedAt || !slot.shape().fits(line.value(), slot.key());
    }

    /** A row of a dictionary, tableau or program may start with what is elsewhere a key. */
    private boolean isRowOfOpenEntry(KeyedLine line) {
        boolean isObjective = OBJECTIVE_NAMES.contains(line.name());
        Phrase first = line.value().split(token -> token.isOneOf(",;")).stream()
                .findFirst()
                .orElse(Phrase.EMPTY);
        boolean hasVariable = first.has(Token::isSymbolic) && first.find(token -> token.is("=")) < 0;
        if (isOpen(Key.Shape.EQUATIONS)) {
            boolean mayBeVariable = line.name().length() <= 2 || line.name().equals("error");
            return (isObjective && !hasObjectiveRow())
                    || (line.sign() == KeyedLine.Sign.EQUALS
                            && (mayBeVariable || isObjective)
                            && first.has(Token::isSymbolic));
        }
        if (!isObjective) {
            return false;
        }
        int cells = cellsIn(line.value());
        boolean isRow = cells > 2 && !line.value().has(token -> token.isOneOf("=+*"));
        // Under no key, "z = 4 + x1" is a row of a dictionary, and "z: 1 0 | 4" one of a tableau.
        return (hasVariable && line.sign() == KeyedLine.Sign.EQUALS)
                || isRow
                || (isOpen(Key.Shape.MATRIX) && cells > 1);
    }

    /** How many numbers stand side by side in a value; 0 if it has words, or may be one number. */
    private static int cellsIn(Phrase value) {
        try {
            Row row = new Row(value);
            return value.has(Token::isWord) || row.mayHave(1) ? 0 : row.pieceCount();
        } catch (Unreadable pastLimit) {
            return 0;
        }
    }

    private boolean hasObjectiveRow() {
        for (Line line : segments.get(segments.size() - 1).lines()) {
            Phrase row = Tokenizer.of(line);
            if (row.has(token -> token.isIn(Statements.GOALS)) || row.first().isIn(OBJECTIVE_NAMES)) {
                return true;
            }
        }
        return false;
    }

    /** "(a, b) = (7/2, 2)" is two entries. */
    private boolean openTuple(Phrase phrase, Line line) {
        List<Phrase> sides = phrase.first().is("(") ? phrase.trimmed().sides(token -> token.is("=")) : List.of();
        if (sides.size() != 2 || !sides.get(0).isEnclosed() || !sides.get(1).isEnclosed()) {
            return false;
        }
        List<Slot<?>> named = new ArrayList<>();
        sides.get(0).inside().split(Token::separates).forEach(name -> named.add(slots.get(name.folded())));
        String between = sides.get(1).inside().find(token -> token.is(";")) >= 0 ? ";" : ",";
        List<Phrase> values = sides.get(1).inside().split(token -> token.is(between));
        if (named.contains(null) || named.size() != values.size() || named.size() < 2) {
            return false;
        }
        for (int i = 0; i < named.size(); i++) {
            Line value = new Line(line.number(), line.typed(), values.get(i).text());
            segments.add(new Segment(Optional.of(named.get(i)), line, new ArrayList<>(List.of(value)), false));
        }
        return true;
    }

    /** A line such as "Step 2" ends the short entry above it, and gives no value. */
    private boolean isStageHeading(Phrase typed) {
        Phrase line = typed.trimmed().trimmed(token -> token.is(":"));
        boolean isHeading =
                line.size() == 2 && line.first().isIn(STAGES) && line.last().isCount();
        return isHeading && !awaitsValue() && (openSlot().isEmpty() || isOpen(Key.Shape.LINE));
    }

    /** In a program "ratio:" may name a row, and the program goes on after a note. */
    private boolean isScratch(int index) {
        return !isOpen(Key.Shape.EQUATIONS)
                && !awaitsValue()
                && keyed.get(index)
                        .filter(line -> line.sign() != KeyedLine.Sign.EQUALS && Words.SCRATCH.contains(line.name()))
                        .filter(line ->
                                !line.value().has(word -> word.isIn(Search.HEDGES) || word.isIn(Words.RETRACTIONS)))
                        .filter(line -> line.value().isEmpty()
                                || openSlot().filter(Segments::isTable).isEmpty())
                        .filter(line -> !isHalfGiven())
                        .isPresent();
    }

    /** Whether a name is a numbered letter, as the y2 of the entry y is. */
    private static boolean isMember(KeyedLine line, Slot<?> slot) {
        return line.isSymbol() && !line.number().isEmpty() && slot.key().repeated();
    }

    private static boolean isOwnName(KeyedLine line, Slot<?> slot) {
        String name = Words.fold(slot.key().name());
        return name.equals(line.name()) || name.equals(line.name() + line.number());
    }

    private Optional<Slot<?>> openSlot() {
        return segments.isEmpty()
                ? Optional.empty()
                : segments.get(segments.size() - 1).slot();
    }

    private boolean isOpen(Key.Shape shape) {
        return openSlot().filter(slot -> slot.key().shape() == shape).isPresent();
    }

    /** Whether nothing has followed the open key so far. */
    private boolean awaitsValue() {
        List<Line> value = openSlot().isEmpty()
                ? List.of()
                : segments.get(segments.size() - 1).lines();
        return value.size() == 1 && value.get(0).text().isEmpty();
    }

    private boolean isHalfGiven() {
        List<Line> value = openSlot().isEmpty()
                ? List.of()
                : segments.get(segments.size() - 1).lines();
        return value.size() <= 2
                && openSlot()
                        .filter(slot -> slot.shape().isHalfGiven(Tokenizer.of(value)))
                        .isPresent();
    }

    private static boolean isTable(Slot<?> slot) {
        return slot.key().shape() == Key.Shape.MATRIX && slot.shape().height() > 0;
    }

    /** "y = (1, 2). The cost is ..." is prose, which may give other entries too. */
    private static boolean isParagraph(Phrase value) {
        for (int at = 0; at < value.size(); at = value.skip(at)) {
            if (Clauses.endsSentence(value, at)) {
                Phrase rest = value.after(at);
                return rest.has(Token::hasDigit)
                        && !rest.first().isIn(Words.OFFERS)
                        && Clauses.hasProse(rest, any -> false);
            }
        }
        return false;
    }
}
