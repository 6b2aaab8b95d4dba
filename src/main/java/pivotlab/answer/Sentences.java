package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;

/** Finds the conclusions that running prose states: "so the optimum is x1 = 2, x2 = 3, with z = 23". */
final class Sentences {
    private static final int LONGEST_PARAGRAPH = 1_500;

    /** Some lines of prose as one, and whether an entry has them already. */
    private record Paragraph(Line whole, List<Line> lines, boolean isKeyed) {}

    private record Stated(Paragraph paragraph, Understood<?> read, Understood.Value<?> value) {}

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Slot<?>> wanted;
    private final Finds finds;

    /** The last line of a table, after which the conclusions stand. Before it, a value may be that of an early step. */
    private final int endOfWork;

    Sentences(List<List<Line>> runs, List<Slot<?>> slots, Set<Key> keyed, Finds finds) {
        this.finds = finds;
        wanted = slots.stream()
                .filter(slot -> !finds.has(slot.key()) && !keyed.contains(slot.key()))
                .filter(slot -> slot.key().shape() != Key.Shape.EQUATIONS
                        || slot.shape().height() == 0)
                .toList();
        endOfWork = finds.entries.stream()
                .filter(entry -> entry.key().repeated() && entry.key().shape() != Key.Shape.LINE)
                .mapToInt(Entry::line)
                .max()
                .orElse(0);
        runs.forEach(this::addParagraphs);
        for (Entry entry : wanted.isEmpty() ? List.<Entry>of() : finds.entries) {
            List<Line> lines = entry.passage().lines();
            // An entry may give another in passing: "path: 1-2-5 (bottleneck 3)".
            if (entry.key().shape() == Key.Shape.LINE
                            && lines.size() == 1
                            && entry.key().repeated()
                                    == wanted.stream()
                                            .anyMatch(slot -> slot.key().repeated())
                    || lines.size() == 1 && !entry.key().repeated()) {
                addIfWorded(lines.get(0));
            }
        }
        paragraphs.sort(Comparator.comparingInt(paragraph -> paragraph.whole().number()));
    }

    private void addIfWorded(Line line) {
        if (line.text().indexOf(' ') < 0 || line.text().length() > LONGEST_PARAGRAPH) {
            return;
        }
        Phrase phrase = Tokenizer.of(line);
        if (phrase.has(Token::isNumber) && Clauses.hasProse(phrase, token -> false)) {
            List<Phrase> clauses = Clauses.of(phrase, token -> token.is("->")).stream()
                    .filter(clause -> clause.role() != Clause.Role.OFFER)
                    .map(Clause::phrase)
                    .toList();
            String text = Phrase.ofLines(clauses).text().replace("\n", "; ");
            paragraphs.add(new Paragraph(new Line(line.number(), line.typed(), text), List.of(), true));
        }
    }

    /** A sentence may be wrapped over lines, or lead up to a formula on a line of its own. */
    private void addParagraphs(List<Line> run) {
        int start = 0;
        int length = 0;
        for (int end = 1; end <= run.size(); end++) {
            length += run.get(end - 1).text().length();
            if (end == run.size() || length > LONGEST_PARAGRAPH || !goesOn(run.get(end - 1), run.get(end))) {
                List<Line> lines = run.subList(start, end);
                StringBuilder text = new StringBuilder(lines.get(0).text());
                for (int i = 1; i < lines.size(); i++) {
                    boolean isItem = !Tokenizer.of(lines.get(i - 1)).last().isWord()
                            && Tokenizer.of(lines.get(i)).first().opens()
                            && !text.toString().endsWith(":")
                            && !text.toString().endsWith("=");
                    text.append(isItem ? "; " : " ").append(lines.get(i).text());
                }
                paragraphs.add(new Paragraph(
                        new Line(lines.get(0).number(), lines.get(0).typed(), text.toString()), lines, false));
                start = end;
                length = 0;
            }
        }
    }

    private static boolean goesOn(Line above, Line line) {
        Phrase before = Tokenizer.of(above);
        Phrase after = Tokenizer.of(line);
        Token last = before.last();
        Token first = after.first();
        boolean isOpen = last.isOneOf(",:=+")
                || (last.isWord()
                        && !last.isSymbolic()
                        && (last.isIn(Words.NEUTRAL)
                                || last.isIn(Words.PREPOSITIONS)
                                || last.isIn(Words.RESULTS)
                                || last.is("and")));
        boolean isLowerCase = first.isWord()
                && !first.isSymbolic()
                && Character.isLowerCase(first.text().charAt(0));
        boolean areItems = (before.trimmed().isEnclosed() && after.trimmed().isEnclosed())
                || (isNamedValue(before) && isNamedValue(after));
        return isOpen
                || first.is("=")
                || areItems
                || (isLowerCase && !last.isOneOf(".!?") && after.find(token -> token.is(":")) < 0);
    }

    private static boolean isNamedValue(Phrase line) {
        return line.first().isSymbolic()
                && line.first().hasDigit()
                && line.get(1).isOneOf("=:")
                && !line.after(1).has(Token::isWord);
    }

    void search() {
        for (Slot<?> slot : paragraphs.isEmpty() ? List.<Slot<?>>of() : wanted) {
            List<Stated> stated = new ArrayList<>();
            for (Paragraph paragraph : paragraphs) {
                Entry entry = new Entry(slot.key(), 0, new Passage(List.of(paragraph.whole())));
                slot.shape()
                        .tryRead(entry)
                        .ifPresent(read -> read.values().stream()
                                .filter(value -> value.named()
                                        || (read.hedged()
                                                && read.values().stream().anyMatch(Understood.Value::named)))
                                .forEach(value -> stated.add(new Stated(paragraph, read, value))));
            }
            if (slot.key().shape() == Key.Shape.EQUATIONS) {
                gather(slot.key(), stated);
            } else {
                chosen(slot.key(), stated).forEach(each -> take(slot.key(), each));
            }
        }
    }

    /** Every statement after the work counts, so two that differ go to review like two entries under one key. */
    private List<Stated> chosen(Key key, List<Stated> stated) {
        if (key.repeated()) {
            return stated;
        }
        List<Stated> conclusions = stated.stream()
                .filter(each -> each.paragraph().whole().number() >= endOfWork)
                .toList();
        List<Stated> loose =
                conclusions.stream().filter(each -> !each.paragraph().isKeyed()).toList();
        return (loose.isEmpty() ? conclusions : loose)
                .stream().limit(Limits.STEPS).toList();
    }

    private void take(Key key, Stated stated) {
        Line whole = stated.paragraph().whole();
        String text = stated.value().text().get().replace("\n", ", ");
        Optional<String> doubt = stated.read()
                .doubt()
                .or(() -> Optional.of("it has no key")
                        .filter(any -> key.repeated() || stated.paragraph().isKeyed()));
        finds.add(key, whole.number(), List.of(new Line(whole.number(), whole.typed(), text)), doubt);
        used(stated.paragraph());
    }

    /** The equations of a system may stand in several sentences. */
    private void gather(Key key, List<Stated> stated) {
        List<Line> lines = stated.stream()
                .filter(each -> !each.paragraph().isKeyed())
                .map(each -> each.paragraph().whole())
                .toList();
        if (!lines.isEmpty()) {
            finds.add(key, lines.get(0).number(), lines, Optional.of("it has no key"));
            stated.forEach(each -> used(each.paragraph()));
        }
    }

    private void used(Paragraph paragraph) {
        paragraph.lines().forEach(finds.loose::remove);
        finds.noteSpare(paragraph.whole());
    }
}
