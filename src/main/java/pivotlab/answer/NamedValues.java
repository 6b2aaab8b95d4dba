package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** Reads values that stand under the names of their positions: {@code x1 = 2, x3 = x4 = 0} or {@code deg(1): 3}. */
final class NamedValues {
    /** What is left of "the rest are 0". */
    static final String REST = "others";

    /** They make the name of a variable into that of its cost or its change, as in {@code cw1} and {@code dx1}. */
    private static final List<String> PREFIXES = Words.list("c d c_ d_ delta cbar rc");

    /** A value runs from one index of the phrase up to the next label. */
    private record Label(int position, int start, int valueStart) {}

    private final Names names;
    private final Function<Phrase, LinearForm> cell;

    NamedValues(Names names, Function<Phrase, LinearForm> cell) {
        this.names = names;
        this.cell = cell;
    }

    static boolean isSign(Token token) {
        return Working.isSign(token) || token.is("->");
    }

    /** Nothing unless the phrase starts with a name. */
    Optional<Components> read(Phrase typed) {
        Phrase whole = typed.unwrapped();
        Phrase phrase = whole.without(token -> token.is(REST)).trimmed().unwrapped();
        boolean complete = phrase.size() < whole.size() && whole.has(REST);
        List<Label> labels = labels(phrase);
        if (labels.isEmpty() ? !(complete && phrase.isEmpty()) : labels.get(0).start() > 0) {
            return Optional.empty();
        }
        SortedMap<Integer, LinearForm> values = new TreeMap<>();
        LinearForm value = LinearForm.of(Numeral.ZERO);
        boolean byOwnNames = true;
        // Backwards, so that in "x1 = x2 = 0" the first name takes the second's value.
        for (int k = labels.size() - 1; k >= 0; k--) {
            Label label = labels.get(k);
            boolean isLast = k == labels.size() - 1;
            Phrase written = phrase.slice(
                    label.valueStart(),
                    isLast ? phrase.size() : labels.get(k + 1).start());
            if (isLast || !written.isEmpty()) {
                value = cell.apply(written.trimmed());
            }
            put(values, label.position(), value);
            byOwnNames &= phrase.get(label.start()).is(nameOf(label.position()).toLowerCase(Locale.ROOT));
        }
        return Optional.of(Components.named(values, complete, byOwnNames));
    }

    void put(SortedMap<Integer, LinearForm> values, int position, LinearForm value) {
        LinearForm other = values.put(position, value);
        if (other != null) {
            values.put(position, Components.same(value, other).orElseThrow(() -> twice(position, value, other)));
        }
    }

    Unreadable twice(int position, LinearForm first, LinearForm second) {
        return new Unreadable(Message.of("reading.given-twice", nameOf(position), first.constant(), second.constant()));
    }

    private String nameOf(int position) {
        return names.variables().get(position).name();
    }

    private List<Label> labels(Phrase phrase) {
        List<Label> labels = new ArrayList<>();
        List<Label> sharing = new ArrayList<>();
        int start = 0;
        boolean opensItem = true;
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Token token = phrase.get(at);
            boolean separates = (token.separates() || token.is("&")) && !isDecimalMark(phrase, at);
            if (!separates && !isSign(token)) {
                continue;
            }
            Optional<Integer> position = position(phrase.slice(start, at));
            if (separates) {
                // The x1 of "x1, x3 = 0" shares the value of x3.
                if (opensItem && position.isPresent() && phrase.get(start).isWord()) {
                    sharing.add(new Label(position.get(), start, at + 1));
                } else if (at > start) {
                    sharing.clear();
                }
            } else {
                int from =
                        position.isPresent() && (opensItem || phrase.get(start).isWord())
                                ? start
                                : lastName(phrase, at);
                Optional<Integer> named = position(phrase.slice(from, at));
                if (named.isPresent()) {
                    labels.addAll(sharing);
                    labels.add(new Label(named.get(), from, at + 1));
                }
                sharing.clear();
            }
            opensItem = separates;
            start = at + 1;
        }
        return labels;
    }

    /** In "1:3,2:4" a name follows the comma. */
    private boolean isDecimalMark(Phrase phrase, int at) {
        return phrase.isTightComma(at)
                && !(isSign(phrase.get(at + 2))
                        && names.find(phrase.get(at + 1).word()).isPresent());
    }

    /** Where a name starts that has only a space between it and the value before, as in "x1 = 2 x2 = 3". */
    private static int lastName(Phrase phrase, int sign) {
        int name = phrase.get(sign - 1).is("*") ? sign - 2 : sign - 1;
        Token before = phrase.get(name - 1);
        return (before.isNumber() || before.closes()) && !phrase.get(name).isTight() ? name : sign;
    }

    /** The position that a label is about. */
    Optional<Integer> position(Phrase typed) {
        Phrase label = typed.last().is("*") ? typed.before(typed.size() - 1) : typed;
        if (label.size() == 1) {
            return position(label.first());
        }
        if (label.first().isWord() && label.after(0).isEnclosed() && label.size() == 4) {
            Token argument = label.get(2);
            return argument.is("t")
                    ? position(label.first())
                    : position(argument).or(() -> find(label.first().word() + argument.word()));
        }
        if (label.size() == 2 && PREFIXES.contains(label.first().word())) {
            return position(label.last());
        }
        if (label.size() == 3 && label.get(1).is("/") && label.last().word().startsWith("d")) {
            return position(label.first());
        }
        if (label.first().is("|")) {
            List<Token> named = label.tokens().stream()
                    .filter(token -> token.isWord() && find(token.word()).isPresent())
                    .toList();
            return named.size() == 1 ? position(named.get(0)) : Optional.empty();
        }
        return Optional.empty();
    }

    Optional<Integer> position(Token name) {
        Optional<Integer> own = find(name.word());
        for (int i = 0; own.isEmpty() && name.isWord() && i < PREFIXES.size(); i++) {
            String prefix = PREFIXES.get(i);
            String rest = name.word().startsWith(prefix) ? name.word().substring(prefix.length()) : "";
            own = rest.length() > 1 && !Words.isDigits(rest) ? find(rest) : own;
        }
        return own;
    }

    private Optional<Integer> find(String name) {
        return names.find(name).map(names.variables()::indexOf);
    }
}
