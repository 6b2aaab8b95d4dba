package pivotlab.answer;

import java.util.List;

/** Words that a person reads. Any text has this shape, which ends before a further line of prose. */
final class TextShape extends Shape<String> {
    @Override
    public String example() {
        return "...";
    }

    @Override
    Understood<String> find(Phrase entry, Subject subject) {
        List<Phrase> lines = entry.lines();
        int end = 1;
        while (end < lines.size() && !isSentence(lines.get(end))) {
            end++;
        }
        Phrase text = Phrase.ofLines(lines.subList(0, Math.min(end, lines.size())));
        return Understood.of(Understood.Value.of(text.text(), text, text::text, false));
    }

    private static boolean isSentence(Phrase line) {
        return !Statements.isComplete(line)
                && TableLine.of(line).kind() == TableLine.Kind.OTHER
                && Clauses.hasProse(
                        line, word -> word.is("subject") || word.is("to") || word.is(Statements.SUBJECT_TO));
    }

    @Override
    boolean isWaived(Phrase entry) {
        return entry.size() <= 3 && !entry.trimmed().folded().equals("no") && super.isWaived(entry);
    }
}
