package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Names;

/** Puts the names of a vector's entries and their values into one form, however a list or a table sets them out. */
final class NameLists {
    private static final Set<String> LINKS = Words.set("are = : with have get gets of the respectively at"
            + " probabilities probability wp weights weight values rates");
    private static final Set<String> ORDERS = Words.set("for in the order ordered of as corresponding to : basis ( -");

    private final Names names;

    NameLists(Names names) {
        this.names = names;
    }

    Phrase inSymbols(Phrase entry) {
        if (!entry.has(this::isName)) {
            return entry;
        }
        List<Phrase> lines = entry.without(token -> token.is("\"")).lines();
        List<Phrase> written = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Optional<Phrase> table =
                    i + 1 < lines.size() ? underHeader(lines.get(i), lines.get(i + 1)) : Optional.empty();
            written.add(table.isPresent() ? table.get() : withLists(besideNames(lines.get(i))));
            i += table.isPresent() ? 1 : 0;
        }
        return Phrase.ofLines(written);
    }

    /** A row of names over a row of numbers. Either may start with a heading. */
    private Optional<Phrase> underHeader(Phrase header, Phrase below) {
        Phrase listed = header.without(token -> !isName(token));
        if (listed.size() < 2 || !header.hasOnly(token -> token.isWord() || token.isOneOf("|&;,"))) {
            return Optional.empty();
        }
        TableLine row = TableLine.of(below);
        if (row.kind() != TableLine.Kind.ROW || new Row(row.cells()).pieceCount() != listed.size()) {
            return Optional.empty();
        }
        return Optional.of(equation(
                listed, row.cells().trimmed(token -> token.isOneOf("|&")).unwrapped()));
    }

    /** A name with its value in the next cell, after a space, or after a bullet. */
    private Phrase besideNames(Phrase typed) {
        boolean isBulleted = typed.first().is("-")
                && !typed.get(1).isTight()
                && isName(typed.get(1))
                && NamedValues.isSign(typed.get(2));
        Phrase line = isBulleted ? typed.after(0) : typed;
        List<Token> tokens = new ArrayList<>();
        boolean isTableRow = false;
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            Token before = line.get(at - 1);
            tokens.add(token);
            int value = line.get(at + 1).isOneOf("|&") ? at + 2 : at + 1;
            boolean opensItem = before.isEnd() || before.separates() || before.isOneOf("|&") || before.isEnglish();
            if (isName(token) && token.hasDigit() && opensItem && startsNumber(line, value, value > at + 1)) {
                tokens.add(token.asSymbol("="));
                isTableRow |= value > at + 1;
                at = value - 1;
            }
        }
        Phrase named = Phrase.of(tokens);
        return isTableRow ? named.trimmed(token -> token.isOneOf("|&;")) : named;
    }

    private static boolean startsNumber(Phrase line, int at, boolean inCell) {
        Token first = line.get(at);
        boolean isSigned =
                first.is("-") && line.get(at + 1).isNumber() && line.get(at + 1).isTight();
        boolean isFraction = first.is("(")
                && !Tuples.isList(line.slice(at, line.skip(at)))
                && (inCell || first.gap() == Token.Gap.TAB);
        return (inCell || !first.isTight()) && (first.isNumber() || isSigned || isFraction);
    }

    /** "x1 and x2 are 2 and 3", and "(2, 3) for x1, x2". */
    private Phrase withLists(Phrase line) {
        for (int start = 0; start < line.size(); start++) {
            int end = endOfNames(line, start);
            Phrase listed = line.slice(start, end).without(Token::separates);
            if (listed.size() > 1) {
                int first = start;
                Optional<Phrase> joined =
                        valuesAfter(line, first, end, listed).or(() -> valuesBefore(line, first, end, listed));
                if (joined.isPresent()) {
                    return joined.get();
                }
                start = end;
            }
        }
        return line;
    }

    private int endOfNames(Phrase line, int start) {
        int end = start;
        for (int at = start; isName(line.get(at)) || (at > start && line.get(at).separates()); at++) {
            end = isName(line.get(at)) ? at + 1 : end;
        }
        return end;
    }

    private Optional<Phrase> valuesAfter(Phrase line, int start, int end, Phrase listed) {
        int first = end;
        while (line.get(first).isIn(LINKS)) {
            first++;
        }
        int last = first;
        while (last < line.size()
                && (!line.get(last).isWord() || line.get(last).is("and"))
                && !line.get(last).isOneOf(".;")) {
            last = line.skip(last);
        }
        Phrase values = line.slice(first, last).trimmed();
        boolean fits = first > end
                && !values.has(Token::isRelation)
                && values.unwrapped().split(Token::separates).size() == listed.size();
        if (!fits || line.get(start - 1).isOneOf("+-*/(") || line.get(start - 1).isNumber()) {
            return Optional.empty();
        }
        Phrase rest = line.after(first + values.size() - 1);
        return Optional.of(
                line.before(start).plus(equation(listed, values.unwrapped())).plus(rest));
    }

    private Optional<Phrase> valuesBefore(Phrase line, int start, int end, Phrase listed) {
        int link = start;
        while (line.get(link - 1).isIn(ORDERS) || (line.get(link - 1).is(",") && link < start)) {
            link--;
        }
        Phrase values = line.slice(line.partner(link - 1), link);
        int opened = line.slice(link, start).count(Token::opens);
        boolean isLast = !line.get(end).isRelation()
                && !line.get(end).isWord()
                && line.slice(end, end + opened).count(Token::closes) == opened;
        boolean isLinked = line.slice(link, start)
                .has(token -> token.is("for") || token.word().startsWith("order") || token.is("corresponding"));
        if (!isLinked
                || !isLast
                || !line.get(link - 1).closes()
                || !Tuples.isList(values)
                || !new Row(values).mayHave(listed.size())) {
            return Optional.empty();
        }
        return Optional.of(line.before(link - values.size())
                .plus(equation(listed, values.inside()))
                .plus(line.after(end + opened - 1)));
    }

    /** As {@code (x1, x2) = (2, 3)}. */
    private static Phrase equation(Phrase listed, Phrase values) {
        Token place = listed.first();
        List<Token> tokens = new ArrayList<>(List.of(place.asSymbol("(").with(Token.Gap.SPACE)));
        listed.tokens().forEach(name -> tokens.add(name.with(Token.Gap.SPACE)));
        tokens.addAll(List.of(place.asSymbol(")"), place.asSymbol("="), place.asSymbol("(")));
        tokens.addAll(values.tokens());
        tokens.add(values.last().asSymbol(")"));
        return Phrase.of(tokens);
    }

    private boolean isName(Token token) {
        return token.isWord() && names.find(token.word()).isPresent();
    }
}
