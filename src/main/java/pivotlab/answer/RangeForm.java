package pivotlab.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Numeral;

/** {@code [4, 16/3]}, {@code 4 <= b1 <= 16/3}, {@code 4 to 16/3}, {@code b1 >= 4}, or how far a number may move. */
final class RangeForm extends Form<TypedRange> {
    private static final String INFINITY = "infinity";
    private static final Set<String> INFINITIES = Words.set("infinity infty inf oo unbounded unlimited none infinite");
    private static final Set<String> CHANGES = Words.set("t d db dc theta eps epsilon lambda alpha change");

    private static final Set<String> EVERYTHING = Words.set("all any anything real reals numbers values value r");
    private static final Set<String> BOUNDS = Words.set("bound limit end is = :");
    private static final Set<String> IDLE = Words.set("allowable allowed may can by up of is the = : <=");

    /** A spreadsheet's solver prints 1E+30 for "no limit". */
    private static final Rational ENDLESS = Rational.of(BigInteger.TEN.pow(20), BigInteger.ONE);

    @Override
    public String example() {
        return "[2, 7/2]";
    }

    @Override
    String show(TypedRange range) {
        return range.toString();
    }

    @Override
    boolean isFaint(TypedRange range, Phrase source) {
        // The "x1 >= 0" of a ratio test.
        return source.size() == 3
                && source.last().is("0")
                && source.first().hasDigit()
                && !namesItself(range, source)
                && !range.ofChange();
    }

    @Override
    boolean namesItself(TypedRange range, Phrase source) {
        return !range.ofChange()
                && source.has(name -> name.hasDigit() && Words.set("b c").contains(new Variable(name.word()).stem()));
    }

    /** The ratio test bounds the change one inequality at a time. */
    @Override
    boolean isPart(TypedRange range) {
        return range.ofChange() && (range.low().isEmpty() || range.high().isEmpty());
    }

    @Override
    TypedRange join(TypedRange first, TypedRange later) {
        Comparator<Numeral> bySize = Comparator.comparing(Numeral::value);
        return new TypedRange(
                Stream.concat(first.low().stream(), later.low().stream()).max(bySize),
                Stream.concat(first.high().stream(), later.high().stream()).min(bySize),
                first.ofChange());
    }

    @Override
    boolean takesNone() {
        return true;
    }

    @Override
    boolean knows(Token token) {
        return token.is(INFINITY)
                || token.is("=>")
                || token.is("change")
                || token.word().startsWith("delta");
    }

    /** The range of the change is working for the range of the number, or the other way round. */
    @Override
    Optional<TypedRange> same(TypedRange first, TypedRange later) {
        return Optional.of(later).filter(any -> first.ofChange() != later.ofChange() || first.equals(later));
    }

    @Override
    Phrase respelt(Phrase entry) {
        if (entry.trimmed().hasOnly(token -> token.isIn(EVERYTHING))) {
            return inequality(
                    entry.first(), "b", "<=", Phrase.of(List.of(entry.first().asWord(INFINITY))));
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            Token last = tokens.isEmpty() ? Token.END : tokens.get(tokens.size() - 1);
            Token next = entry.get(at + 1);
            boolean toValue = next.isNumber() || next.isOneOf("-+([]") || next.isIn(INFINITIES);
            if (token.isIn(INFINITIES) || (token.is("no") && next.is("limit"))) {
                tokens.add(token.asWord(INFINITY));
                at += token.is("no") ? 1 : 0;
            } else if (token.isIn(Words.RISES) || token.isIn(Words.FALLS)) {
                at = allowance(entry, at, tokens);
            } else if (token.is("to") && toValue && (last.isNumber() || last.closes() || last.is(INFINITY))) {
                tokens.add(token.asSymbol(".."));
            } else if (token.isIn(Statements.GOALS) && toValue && !next.opens()) {
                tokens.add(token.asSymbol(token.word().startsWith("max") ? "<=" : ">="));
            } else if ((token.is("lower") || token.is("upper")) && !last.is("no")) {
                tokens.add(token.asSymbol(token.is("upper") ? "<=" : ">="));
                while (entry.get(at + 1).isIn(BOUNDS)) {
                    at++;
                }
            } else if (token.is("up") && next.is("to")) {
                tokens.add(token.asSymbol("<="));
                at++;
            } else if (last.isWord()
                    && isName(last)
                    && toValue
                    && (token.is("in") || token.is("between") || token.is("from"))) {
                tokens.add(token.asSymbol(":"));
            } else if (token.is("delta") && next.isSymbolic()) {
                tokens.add(token.asWord("delta" + next.text()));
                at++;
            } else if (!(isName(last)
                    && token.isIn(Words.set("is lies stays"))
                    && Words.set("in between").contains(next.word()))) {
                tokens.add(token);
            }
        }
        return Phrase.of(tokens);
    }

    /** "Allowable decrease 6" as {@code change >= -(6)}. It returns the index of the last token that it has used. */
    private static int allowance(Phrase entry, int word, List<Token> tokens) {
        int start = word + 1;
        while (entry.get(start).isIn(IDLE) || entry.get(start).is("to")) {
            start++;
        }
        int end = entry.get(start).isIn(INFINITIES) ? start + 1 : start;
        while (entry.get(end).isNumber()
                || entry.get(end).isOneOf("/+")
                || entry.get(end).opens()
                || entry.get(end).is("e")) {
            end = entry.skip(end);
        }
        Token token = entry.get(word);
        if (end == start) {
            tokens.add(token);
            return word;
        }
        while (!tokens.isEmpty() && !isEndOfAllowance(tokens.get(tokens.size() - 1))) {
            tokens.remove(tokens.size() - 1);
        }
        Phrase size = entry.get(start).isIn(INFINITIES)
                ? Phrase.of(List.of(token.asWord(INFINITY)))
                : entry.slice(start, end);
        Phrase signed = token.isIn(Words.RISES)
                ? size
                : Phrase.of(List.of(token.asSymbol("-"))).plus(size);
        tokens.add(token.asSymbol(";"));
        tokens.addAll(inequality(token, "change", token.isIn(Words.RISES) ? "<=" : ">=", signed)
                .tokens());
        return end - 1;
    }

    private static boolean isEndOfAllowance(Token token) {
        return token.isNumber() || token.closes() || token.opens() || token.is(INFINITY) || token.isIn(Words.NEGATIONS);
    }

    private static Phrase inequality(Token at, String name, String relation, Phrase end) {
        return Phrase.of(List.of(at.asWord(name), at.asSymbol(relation))).plus(end);
    }

    @Override
    TypedRange parse(Phrase phrase) {
        if (phrase.has(Token::isInequality)) {
            return inequalities(phrase.unwrapped());
        }
        boolean isNamed = isName(phrase.first()) && Working.isSign(phrase.get(1));
        Phrase ends = isNamed ? phrase.after(1) : phrase;
        // A French student writes an open end with its bracket turned round.
        boolean bracketed = ends.first().isOneOf("[(]{")
                && ends.last().isOneOf("])[}")
                && (ends.partner(0) < 0 || ends.isEnclosed());
        List<Phrase> pair = ends(bracketed ? ends.inside() : ends);
        Optional<Numeral> first = end(pair.get(0));
        Optional<Numeral> second = end(pair.get(1));
        boolean reversed = first.isPresent()
                && second.isPresent()
                && second.get().value().isLessThan(first.get().value());
        boolean ofChange = isNamed && isChange(phrase.first());
        return reversed ? new TypedRange(second, first, ofChange) : new TypedRange(first, second, ofChange);
    }

    private List<Phrase> ends(Phrase phrase) {
        List<Phrase> ends =
                phrase.split(token -> token.isDots() || token.is(";") || token.is("and") || token.isLineEnd());
        if (ends.size() == 2) {
            return ends.stream().map(Phrase::trimmed).toList();
        }
        List<Phrase> byCommas = phrase.split(token -> token.is(","));
        if (byCommas.size() == 2) {
            return byCommas;
        }
        // Where nothing else separates the ends, a dash does.
        int dash = phrase.after(0).find(token -> token.is("-")) + 1;
        if (byCommas.size() == 1
                && dash > 0
                && !phrase.get(dash).isTight()
                && !phrase.get(dash + 1).isTight()) {
            return List.of(phrase.before(dash), phrase.after(dash));
        }
        if (!new Row(phrase).mayHave(2)) {
            throw notARange(phrase);
        }
        return new Row(phrase).cells(List.of(2));
    }

    private TypedRange inequalities(Phrase phrase) {
        List<Optional<Numeral>> lows = new ArrayList<>();
        List<Optional<Numeral>> highs = new ArrayList<>();
        List<Token> names = new ArrayList<>();
        for (Phrase chain : Statements.atSeparators(phrase)) {
            List<Phrase> sides = chain.sides(Token::isInequality);
            List<Token> signs =
                    chain.tokens().stream().filter(Token::isInequality).toList();
            if (sides.size() < 2 || sides.size() != signs.size() + 1) {
                throw notARange(phrase);
            }
            for (int i = 0; i < signs.size(); i++) {
                boolean rising = signs.get(i).word().contains("<");
                Phrase smaller = sides.get(rising ? i : i + 1);
                Phrase larger = sides.get(rising ? i + 1 : i);
                if (isUnknown(smaller) == isUnknown(larger)) {
                    throw notARange(phrase);
                }
                names.addAll((isUnknown(smaller) ? smaller : larger).tokens());
                (isUnknown(smaller) ? highs : lows).add(end(isUnknown(smaller) ? larger : smaller));
            }
        }
        if (names.stream().map(Token::word).distinct().count() > 1 || lows.size() > 1 || highs.size() > 1) {
            throw notARange(phrase);
        }
        return new TypedRange(
                lows.isEmpty() ? Optional.empty() : lows.get(0),
                highs.isEmpty() ? Optional.empty() : highs.get(0),
                !names.isEmpty() && isChange(names.get(0)));
    }

    /** The side that the range is about, which "at least 4" leaves out. */
    private boolean isUnknown(Phrase side) {
        return side.isEmpty() || (side.size() == 1 && isName(side.first()));
    }

    private boolean isName(Token token) {
        return token.isSymbolic() || (knows(token) && token.isWord() && !token.is(INFINITY));
    }

    private static boolean isChange(Token name) {
        return CHANGES.contains(new Variable(name.word()).stem()) || name.word().startsWith("delta");
    }

    private static Optional<Numeral> end(Phrase written) {
        if (written.trimmed(token -> token.isOneOf("+-")).hasOnly(token -> token.is(INFINITY)) && !written.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(NumberForm.withWorking(written))
                .filter(end -> end.value().abs().isLessThan(ENDLESS));
    }

    private static Misfit notARange(Phrase phrase) {
        return new Misfit(Message.of("reading.not-a-range", phrase.quoted()));
    }
}
