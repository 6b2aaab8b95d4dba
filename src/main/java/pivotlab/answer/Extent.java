package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/**
 * Settles how much of the text under a key is its value. What follows the value is left for the search without keys.
 */
final class Extent {
    private static final int SENTENCE_WORDS = 4;

    private final Segment segment;
    private final List<Slot<?>> slots;
    private final Finds finds;
    private final List<Line> lines = new ArrayList<>();

    Extent(Segment segment, List<Slot<?>> slots, Finds finds) {
        this.segment = segment;
        this.slots = slots;
        this.finds = finds;
        segment.lines().stream().filter(line -> !line.text().isEmpty()).forEach(lines::add);
    }

    void settle() {
        if (segment.slot().isEmpty()) {
            finds.loose.addAll(lines);
            return;
        }
        Slot<?> slot = segment.slot().get();
        try {
            settle(slot);
        } catch (Unreadable pastLimit) {
            // The marker meets the same fault, and reports it.
            keep(slot, lines.size(), Optional.empty());
        }
    }

    private void settle(Slot<?> slot) {
        if (isPlain(slot)) {
            keep(slot, lines.size(), Optional.empty());
            return;
        }
        List<Phrase> phrases = new ArrayList<>();
        lines.forEach(line -> phrases.add(Tokenizer.of(line)));
        if (areRules(phrases) || slot.shape().isWaived(Layout.tidied(phrases.get(0)))) {
            waive(slot, phrases);
            return;
        }
        boolean isOneValue = !slot.key().repeated() || slot.shape().isSaidInWords();
        if (segment.byName()
                && isOneValue
                && lines.size() == 1
                && lines.get(0).number() == segment.opening().number()) {
            keep(slot, 1, Optional.empty());
            return;
        }
        int end = endBeforeTable(slot, phrases);
        Optional<? extends Understood<?>> read = read(slot, end);
        if (read.isEmpty() && isRemarkBelowSpareKey(slot, phrases.get(0))) {
            finds.loose.addAll(lines);
        } else if (!segment.byName() && isHeading(slot, phrases, read.isPresent())) {
            dissolve();
        } else if (read.isEmpty()) {
            int shorter = endBeforeWords(slot, phrases);
            keep(
                    slot,
                    shorter,
                    Optional.of(Message.of("reading.lines-left-out")).filter(any -> shorter < lines.size()));
        } else if (read.get().values().size() == 1) {
            int last = endAfter(read.get().lastLine(), phrases);
            keep(slot, last, read.get().doubt().or(() -> sentenceWithin(slot, phrases.subList(1, last))));
        } else {
            divide(slot, read.get(), phrases);
        }
    }

    /** A value of one line may have run on into a sentence about something else. */
    private Optional<Message> sentenceWithin(Slot<?> slot, List<Phrase> later) {
        return later.stream()
                .filter(line -> slot.key().shape() == Key.Shape.LINE && line.count(Token::isEnglish) >= SENTENCE_WORDS)
                .findFirst()
                .map(line -> Message.of("reading.taken-as-part", line.quoted()));
    }

    /** The blank sheet has spare keys for steps, and a closing remark may stand below the last. */
    private boolean isRemarkBelowSpareKey(Slot<?> slot, Phrase first) {
        boolean isSpare = slot.key().repeated() && slot.key().shape() == Key.Shape.LINE && finds.has(slot.key());
        return isSpare && lines.get(0).number() > segment.opening().number() && Clauses.hasProse(first, any -> false);
    }

    /** Most entries are as the blank sheet asks, and need no reading to find their end. */
    private boolean isPlain(Slot<?> slot) {
        if (!segment.byName() || lines.isEmpty()) {
            return false;
        }
        if (lines.size() == 1) {
            String text = lines.get(0).text();
            return slot.shape().isSaidInWords()
                    ? isStatement(text)
                    : !slot.key().repeated() && isFigures(text, 1);
        }
        int letters = slot.key().shape() == Key.Shape.EQUATIONS ? 1 : 0;
        for (Line line : lines) {
            if (!isFigures(line.text(), letters)) {
                return false;
            }
        }
        return lines.size() == slot.shape().height() && slot.key().shape() != Key.Shape.LINE;
    }

    /** As "x2 enters, w1 leaves", which cannot be a way to say "none". */
    private static boolean isStatement(String text) {
        return text.endsWith(" leaves") && text.startsWith(" enters, ", Texts.endOf(text, 1, Texts::isDigit));
    }

    /** Whether a text has a digit, and no run of letters longer than this. */
    private static boolean isFigures(String text, int mostLetters) {
        boolean hasDigit = false;
        int letters = 0;
        for (int i = 0; i < text.length() && letters <= mostLetters; i++) {
            char character = text.charAt(i);
            letters = Texts.isLatin(character) || character > '~' ? letters + 1 : 0;
            hasDigit |= Texts.isDigit(character);
        }
        return hasDigit && letters <= mostLetters;
    }

    private static boolean areRules(List<Phrase> phrases) {
        for (Phrase phrase : phrases) {
            if (!Layout.isRule(phrase)) {
                return false;
            }
        }
        return true;
    }

    private void waive(Slot<?> slot, List<Phrase> phrases) {
        Optional<? extends Understood<?>> below = phrases.size() > 1 ? read(slot, lines.size()) : Optional.empty();
        if (below.isPresent() && slot.key().shape() != Key.Shape.LINE) {
            keep(slot, endAfter(below.get().lastLine(), phrases), below.get().doubt());
            return;
        }
        finds.noteEmpty(slot.key(), !lines.isEmpty());
        lines.stream().skip(1).forEach(finds.loose::add);
    }

    /** Where the text under a key runs on into other matters, its first lines may still be a value. */
    private int endBeforeWords(Slot<?> slot, List<Phrase> phrases) {
        boolean mayTakeBack = phrases.stream()
                .anyMatch(line -> line.has(word -> word.isIn(Words.OFFERS)
                        || word.isIn(Words.RETRACTIONS)
                        || (word.isIn(Words.APPROVALS) && line.size() < 6)));
        int last = Math.min(phrases.size() - 1, Math.max(1, slot.shape().height()) + 2);
        for (int end = 1; end <= last && !mayTakeBack && slot.key().shape() != Key.Shape.EQUATIONS; end++) {
            Phrase next = phrases.get(end);
            boolean startsAfresh = next.first().isWord()
                    && Character.isUpperCase(next.first().text().charAt(0))
                    && (TableLine.of(next).kind() != TableLine.Kind.ROW
                            || (next.get(1).is("=") && next.get(2).opens()));
            if ((startsAfresh || (next.first().is("iteration") || next.first().is("step")))
                    && read(slot, end).isPresent()) {
                return end;
            }
        }
        return lines.size();
    }

    /** A table under a value of one line is working, or the next entry. */
    private int endBeforeTable(Slot<?> slot, List<Phrase> phrases) {
        for (int i = 1; slot.key().shape() == Key.Shape.LINE && i + 1 < phrases.size(); i++) {
            boolean isOpen = phrases.get(i - 1).last().isOneOf(",:=")
                    || !Phrase.ofLines(phrases.subList(0, i)).isBalanced();
            if (isTableLine(phrases.get(i))
                    && isTableLine(phrases.get(i + 1))
                    && lines.get(0).number() == segment.opening().number()
                    && (!isOpen || phrases.get(i - 1).last().is(":"))) {
                return read(slot, i).isPresent() ? i : lines.size();
            }
            if (i > Limits.ENTRY_LINES) {
                break;
            }
        }
        return lines.size();
    }

    private static boolean isTableLine(Phrase phrase) {
        TableLine line = TableLine.of(phrase);
        if (line.kind() != TableLine.Kind.ROW) {
            return line.kind() != TableLine.Kind.OTHER;
        }
        boolean isList =
                line.cells().has(token -> token.is(",") || token.is("->") || (token.is("-") && token.isTight()));
        return !isList && !phrase.isEnclosed() && !new Row(line.cells()).mayHave(1);
    }

    /** "Solution:" and "Phase 1" may head a whole piece of work, and "z = " may start a sentence. */
    private boolean isHeading(Slot<?> slot, List<Phrase> phrases, boolean isRead) {
        boolean hasWords = Clauses.hasProse(phrases.get(0), token -> false);
        boolean isBelow = lines.get(0).number() > segment.opening().number();
        if (slot.key().shape() != Key.Shape.LINE) {
            return !isRead && hasWords && phrases.stream().noneMatch(Extent::isTableLine);
        }
        boolean opensWithValue = lines.size() == 1 ? isRead : read(slot, 1).isPresent();
        boolean isTable = phrases.size() > 1 && isTableLine(phrases.get(0)) && isTableLine(phrases.get(1));
        return !opensWithValue && (hasWords || isTable || (isBelow && !isRead)) && !isTakenBack(slot);
    }

    /** Whether the entry has a value, and cannot be read for some other reason. */
    private boolean isTakenBack(Slot<?> slot) {
        try {
            slot.shape().find(Shape.prepared(new Passage(lines.subList(0, 1))), new Subject(slot.key()));
            return false;
        } catch (Misfit noValue) {
            return false;
        } catch (Unreadable inDoubt) {
            return true;
        }
    }

    private void dissolve() {
        finds.loose.add(segment.opening());
        lines.stream()
                .filter(line -> line.number() != segment.opening().number())
                .forEach(finds.loose::add);
    }

    /** Under a key that may be repeated, each value is an entry. So is each state after the one that opens a stage. */
    private void divide(Slot<?> slot, Understood<?> read, List<Phrase> phrases) {
        Key key = slot.key();
        boolean opensSteps = key.shape() != Key.Shape.LINE
                && slots.stream()
                        .anyMatch(other -> other.key().repeated()
                                && other.key().shape() == key.shape()
                                && other.shape().height() == slot.shape().height());
        if (read.hedged() || !(key.repeated() || opensSteps)) {
            keep(slot, endAfter(read.lastLine(), phrases), read.doubt());
            return;
        }
        List<? extends Understood.Value<?>> values =
                key.repeated() ? read.values() : read.values().subList(0, 1);
        values.forEach(value -> finds.add(key, value, lines, read.doubt()));
        for (Line line : lines) {
            if (line.number() > values.get(0).lastLine()
                    && values.stream()
                            .noneMatch(
                                    value -> value.firstLine() <= line.number() && line.number() <= value.lastLine())) {
                finds.loose.add(line);
            }
        }
    }

    /** How many lines there are up to a line's number, with any that only close a bracket or a frame. */
    private int endAfter(int lastLine, List<Phrase> phrases) {
        int end = 0;
        while (end < lines.size()
                && (lines.get(end).number() <= lastLine
                        || !phrases.get(end).has(token -> token.isWord() || token.isNumber()))) {
            end++;
        }
        return Math.max(1, end);
    }

    private void keep(Slot<?> slot, int end, Optional<Message> doubt) {
        finds.add(slot.key(), segment.opening().number(), lines.subList(0, end), doubt);
        finds.loose.addAll(lines.subList(end, lines.size()));
    }

    private Optional<? extends Understood<?>> read(Slot<?> slot, int end) {
        return slot.shape().tryRead(new Entry(slot.key(), 0, new Passage(lines.subList(0, end))));
    }
}
