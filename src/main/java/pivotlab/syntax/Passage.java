package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apiguardian.api.API;
import pivotlab.messages.Message;

/** The lines that hold one value. */
public record Passage(List<Line> lines) {
    public Passage {
        List<Line> filled = new ArrayList<>(lines);
        filled.removeIf(line -> line.text().isEmpty());
        lines = List.copyOf(filled);
    }

    public static Passage of(String text) {
        return of(text, 1);
    }

    public static Passage of(String text, int firstLine) {
        return new Passage(Line.split(text, firstLine));
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** The lines joined by line feeds. */
    public String text() {
        if (lines.size() == 1) {
            return lines.get(0).text();
        }
        StringJoiner text = new StringJoiner("\n");
        for (Line line : lines) {
            text.add(line.text());
        }
        return text.toString();
    }

    /** The lines fit to show, indented against one another as they were typed, so that columns stay aligned. */
    public List<String> shown() {
        List<Line> some = lines.subList(0, Math.min(lines.size(), Limits.ENTRY_LINES));
        int margin = Integer.MAX_VALUE;
        for (Line line : some) {
            margin = Math.min(margin, line.indentation());
        }
        List<String> shown = new ArrayList<>();
        for (Line line : some) {
            shown.add(" ".repeat(line.indentation() - margin).concat(line.shown()));
        }
        return List.copyOf(shown);
    }

    /** Refuses an entry that is past the limits, before any reader spends time on it. */
    public Passage withinLimits() {
        refuseLongLines();
        if (lines.size() > Limits.ENTRY_LINES || text().length() > Limits.ENTRY_LENGTH) {
            throw new Unreadable(Message.of("reading.entry-too-long", Limits.ENTRY_LINES, Limits.ENTRY_LENGTH));
        }
        return this;
    }

    @API(status = API.Status.INTERNAL)
    public void refuseLongLines() {
        for (Line line : lines) {
            if (line.isTooLong()) {
                throw new Unreadable(line.number(), Message.of("reading.line-too-long", Limits.LINE_LENGTH));
            }
        }
    }
}
