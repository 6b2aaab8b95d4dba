package pivotlab.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;

/** Reads a table whose header names entries, such as one with a column of paths and a column of amounts. */
final class Columns {
    private final Cues cues;
    private final Finds finds;

    Columns(List<Slot<?>> slots, Finds finds) {
        this.finds = finds;
        cues = new Cues(slots.stream()
                .filter(slot -> !finds.has(slot.key()) && slot.key().shape() != Key.Shape.EQUATIONS)
                .toList());
    }

    void search(List<Line> run) {
        int header = 0;
        while (header < run.size()) {
            List<Phrase> names = cells(run.get(header));
            int end = header + 1;
            while (names.size() > 1
                    && end < run.size()
                    && (cells(run.get(end)).size() == names.size() || isRule(run.get(end)))) {
                end++;
            }
            boolean isHeader =
                    end > header + 1 && names.stream().allMatch(name -> name.isEmpty() || name.has(Token::isWord));
            if (isHeader) {
                read(names, run.subList(header, end));
            }
            header = end;
        }
    }

    private void read(List<Phrase> names, List<Line> table) {
        List<Line> rows = table.stream().skip(1).filter(line -> !isRule(line)).toList();
        Map<Slot<?>, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            Phrase name = names.get(column);
            for (Cues.Cue cue : cues.in(name.plus(Phrase.of(List.of(name.last().asSymbol(":")))))) {
                columns.putIfAbsent(cue.slots().get(0), column);
            }
        }
        columns.forEach((slot, column) -> {
            if (!slot.key().repeated()) {
                whole(slot, column, rows, table);
            }
        });
        for (Line row : rows) {
            columns.forEach((slot, column) -> {
                Phrase cell = cells(row).get(column);
                boolean mayBeRow = slot.shape() instanceof NumberForm && columns.size() == 1;
                if (slot.key().repeated() && !mayBeRow && slot.shape().fits(cell, slot.key())) {
                    finds.guess(
                            slot.key(),
                            new Line(row.number(), row.typed(), cell.text()),
                            List.of(table.get(0), row),
                            Unkeyed.BY_ORDER);
                    finds.loose.remove(row);
                }
            });
        }
    }

    /** A column of values, each under the name at the start of its row if that is one. */
    private void whole(Slot<?> slot, int column, List<Line> rows, List<Line> table) {
        for (boolean named : column == 0 ? List.of(false) : List.of(true, false)) {
            List<Line> values = new ArrayList<>();
            for (Line row : rows) {
                List<Phrase> cells = cells(row);
                values.add(new Line(
                        row.number(),
                        row.typed(),
                        (named ? cells.get(0).text() + ": " : "")
                                + cells.get(column).text()));
            }
            boolean isOne = slot.shape()
                    .tryRead(new Entry(slot.key(), 0, new Passage(values)))
                    .filter(read -> read.values().size() == 1)
                    .isPresent();
            if (isOne && (!named || slot.shape().height() > 1)) {
                finds.guess(slot.key(), values, table, Unkeyed.BY_ORDER);
                return;
            }
        }
    }

    private static boolean isRule(Line line) {
        return Layout.isRule(Tokenizer.of(line));
    }

    private static List<Phrase> cells(Line line) {
        String text = line.text();
        if (text.indexOf('|') < 0 && text.indexOf('&') < 0 && text.indexOf('\t') < 0) {
            return List.of();
        }
        Phrase row = Tokenizer.of(new Line(line.number(), line.typed(), text.replace('\t', '|')));
        return row.trimmed(token -> token.isOneOf("|&;")).sides(token -> token.isOneOf("|&"));
    }
}
