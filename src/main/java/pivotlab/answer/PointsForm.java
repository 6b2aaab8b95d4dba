package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Unreadable;

/** A list of points: in brackets, or one a line. Each may have a name, its slacks, or the objective's value there. */
final class PointsForm extends Form<List<Components>> {
    private static final Set<String> OWN_WORDS = Words.set("-> origin array");

    private final VectorForm point;
    private final int size;

    PointsForm(Vectors vectors) {
        point = new VectorForm(vectors);
        size = vectors.size;
    }

    List<TypedVector> completed(List<Components> points) {
        if (points.size() > Limits.STEPS) {
            throw new Unreadable(Message.of("reading.too-many-points", Limits.STEPS));
        }
        return points.stream().map(point::completed).toList();
    }

    @Override
    public String example() {
        return Vector.zero(size) + ", " + point.example();
    }

    @Override
    String show(List<Components> points) {
        return points.stream().map(point::show).collect(Collectors.joining(", "));
    }

    @Override
    boolean knows(Token token) {
        return token.isIn(OWN_WORDS) || point.knows(token);
    }

    @Override
    boolean isFaint(List<Components> points, Phrase source) {
        return source.hasOnly(token -> token.isNumber() || token.is("and")) && source.has("and");
    }

    @Override
    boolean isPart(List<Components> points) {
        return true;
    }

    @Override
    List<Components> join(List<Components> first, List<Components> later) {
        List<Components> all = new ArrayList<>(first);
        later.forEach(next -> add(all, next));
        return all;
    }

    /** Slacks, and a coordinate on a line of its own, belong to the point before them. */
    private void add(List<Components> points, Components next) {
        int last = points.size() - 1;
        boolean goesOn = last >= 0
                && !next.listed()
                && Collections.disjoint(
                        points.get(last).values().keySet(), next.values().keySet());
        if (goesOn) {
            points.set(last, points.get(last).merged(next).orElseThrow());
        } else {
            points.add(next);
        }
    }

    @Override
    Phrase respelt(Phrase typed) {
        Phrase entry = point.respelt(typed);
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            int next = entry.get(at + 1).isOneOf(":=") ? at + 2 : at + 1;
            Phrase after = entry.slice(next, entry.skip(next));
            if (!token.is("origin")) {
                tokens.add(token);
            } else if (!after.isEnclosed() || after.has(digit -> digit.isNumber() && !digit.is("0"))) {
                Line origin = new Line(token.line(), "", Vector.zero(size).toString());
                tokens.addAll(Tokenizer.of(origin).tokens());
            }
        }
        return Phrase.of(tokens);
    }

    @Override
    List<Components> parse(Phrase typed) {
        Phrase phrase = Tuples.unwrapped(typed);
        for (int depth = 0; phrase.isEnclosed() && hasPoint(phrase.inside()) && depth < Limits.NESTING; depth++) {
            phrase = phrase.inside();
        }
        List<Components> points = new ArrayList<>();
        if (hasPoint(phrase) && !phrase.isEnclosed() && !isOnePoint(phrase)) {
            bracketed(phrase, points);
        } else if (phrase.isEnclosed() && !isOnePoint(phrase)) {
            phrase.inside().split(PointsForm::isBreak).forEach(piece -> add(points, single(piece)));
        } else {
            List<Phrase> pieces = phrase.split(PointsForm::isBreak);
            boolean isColumn = pieces.size() == size && pieces.stream().allMatch(this::isOneNumber);
            (isColumn ? List.of(phrase) : pieces).forEach(piece -> add(points, single(piece)));
        }
        if (points.isEmpty()) {
            throw new Misfit(Message.of("reading.no-point", typed.quoted()));
        }
        return points;
    }

    private static boolean isBreak(Token token) {
        return token.isLineEnd() || token.is(";") || token.is("->");
    }

    private boolean isOneNumber(Phrase piece) {
        return !piece.has(Token::isWord) && new Row(piece).mayHave(1);
    }

    /** {@code (2,5; 3)} and {@code (5, 2)/3} are one point, but {@code [0 0; 4 0]} is two. */
    private boolean isOnePoint(Phrase phrase) {
        return Misfit.unless(() -> point.parse(phrase)).isPresent()
                && phrase.groups().size() <= 1
                && !(phrase.isEnclosed()
                        && phrase.inside().split(PointsForm::isBreak).stream()
                                        .filter(piece -> !isOneNumber(piece))
                                        .count()
                                > 1);
    }

    private static boolean hasPoint(Phrase phrase) {
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            if (isPoint(phrase.slice(at, phrase.skip(at)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPoint(Phrase group) {
        return group.isEnclosed()
                && group.has(Token::isNumber)
                && (Tuples.isList(group) || (new Row(group).pieceCount() > 1 && !group.has("+")));
    }

    private Components single(Phrase piece) {
        return Working.read(piece.trimmed(), point, Subject.NONE).value();
    }

    private void bracketed(Phrase phrase, List<Components> points) {
        int start = 0;
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Phrase group = phrase.slice(at, phrase.skip(at));
            if (!isPoint(group)) {
                continue;
            }
            requireNoPoint(phrase.slice(start, at), points.isEmpty());
            Phrase withLabel = phrase.slice(at - 2, phrase.skip(at));
            Optional<Components> slacks =
                    phrase.get(at - 1).is("=") && phrase.get(at - 2).isWord()
                            ? Misfit.unless(() -> point.parse(withLabel))
                            : Optional.empty();
            // The (0, 3) of "z(0, 3) = 18" is a point, but the (0, 3) of "2 (0, 3)" is not.
            add(points, slacks.orElseGet(() -> point.parse(group)));
            start = phrase.skip(at);
        }
        requireNoPoint(phrase.slice(start, phrase.size()), false);
    }

    /** Between points there may be names, numbering, and a value that an arrow or a sign brings in. */
    private static void requireNoPoint(Phrase between, boolean isFirst) {
        boolean inValue = false;
        for (int at = 0; at < between.size(); at = between.skip(at)) {
            Token token = between.get(at);
            boolean brings = Working.isSign(token) || token.is("->") || token.isOneOf("|&") || token.isInequality();
            inValue = brings || (inValue && !token.separates()) || token.gap() == Token.Gap.TAB;
            boolean numbers = token.isCount() && between.get(at + 1).isOneOf(".:)|");
            boolean isArithmetic = token.isNumber() || token.opens() || token.isOneOf("+/");
            boolean isLast = at == between.size() - 1;
            if (isArithmetic && !numbers && (!inValue || (isFirst && isLast))) {
                throw new Misfit(Message.of(
                        "reading.unclear-word-in-points", between.trimmed().quoted()));
            }
        }
    }
}
