package pivotlab.exercise.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.NumberReader;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/**
 * A range as a student typed it. Whether its ends are included is not recorded: that is a matter of style here.
 *
 * @param ofChange whether it names the change, as in {@code -1 <= t <= 2}, and not the number that changes
 */
record TypedRange(Optional<Numeral> low, Optional<Numeral> high, boolean ofChange) {
    private static final String INFINITY = "(?:infinity|infty|inf|oo|unbounded|unlimited|none|no limit)";
    private static final Pattern NO_LIMIT = Pattern.compile("[-+]?\\s*+" + INFINITY);
    private static final Pattern OPEN_BELOW = Pattern.compile("-?\\s*+" + INFINITY + "\\s*+[,;\\s]\\s*+(.++)");
    private static final Pattern OPEN_ABOVE = Pattern.compile("(.*?[^,;\\s])\\s*+[,;]?\\s*+\\+?\\s*+" + INFINITY);
    private static final String NAME = "(?:delta ?)?[a-z]++\\d*+'?";
    private static final Pattern MEMBERSHIP = Pattern.compile("^(" + NAME + ")\\s*+(?:in\\b|=|:)\\s*+");
    private static final Pattern CHANGE = Pattern.compile("t|d|d[bc]\\d*|delta.*|theta|eps|epsilon|lambda|change");
    private static final Pattern COMPARISON = Pattern.compile("<=?|>=?|=<|=>");
    private static final Pattern HENCE = Pattern.compile(
            "(?i)[,;]?\\s++(?:(?:and )?(?:so|hence|thus|therefore)|giving|that is|i\\.e\\.|==>|->),?\\s++");

    /** Reads {@code [4, 16/3]}, {@code 4 <= b1 <= 16/3}, {@code 4 to 16/3}, {@code b1 >= 4} and the like. */
    static TypedRange read(Passage passage) {
        String[] steps = HENCE.split(passage.text(), 2);
        TypedRange first = single(steps[0]);
        if (steps.length == 1) {
            return first;
        }
        // The range of the change is working for the range of the number, or the other way round.
        TypedRange last = single(steps[1]);
        if (first.ofChange() == last.ofChange() && !first.equals(last)) {
            throw new Unreadable("it could be " + Unreadable.quote(steps[0]) + " or " + Unreadable.quote(steps[1])
                    + "; give one range");
        }
        return last;
    }

    private static TypedRange single(String typed) {
        String text = typed.toLowerCase(Locale.ROOT)
                .replace('\n', ',')
                .replaceAll("\\s++", " ")
                .replaceFirst("(?<!\\.)\\.$", "")
                .replaceFirst("^at least ", "b >= ")
                .replaceFirst("^(?:at most|up to) ", "b <= ");
        if (text.matches("all(?: reals?)?(?: numbers| values)?|any(?: value|thing)?|r")) {
            return new TypedRange(Optional.empty(), Optional.empty(), false);
        }
        return COMPARISON.matcher(text).find() ? inequalities(text) : pair(text);
    }

    boolean is(Interval range, BiPredicate<Numeral, Rational> same) {
        return matches(low, range.low(), same) && matches(high, range.high(), same);
    }

    static boolean matches(Optional<Numeral> typed, Optional<Rational> end, BiPredicate<Numeral, Rational> same) {
        if (typed.isEmpty() || end.isEmpty()) {
            return typed.isEmpty() && end.isEmpty();
        }
        return same.test(typed.get(), end.get());
    }

    private static TypedRange pair(String typed) {
        Matcher named = MEMBERSHIP.matcher(typed);
        boolean ofChange = named.find() && CHANGE.matcher(named.group(1)).matches();
        String text = named.replaceFirst("")
                .replaceFirst("^(?:from|between) ", "")
                .replaceFirst(" to | and | ?\\.\\.\\.?(?= ?[-+\\w(]) ?", ", ");
        // Where something else parts the ends, a dash is a minus sign.
        if (!text.contains(", ") && !text.contains(";") && !text.contains(" + ")) {
            text = text.replaceFirst(" - ", ", ");
        }
        if (isBracketed(text)) {
            text = text.substring(1, text.length() - 1).strip();
        }
        Matcher below = OPEN_BELOW.matcher(text);
        if (below.matches()) {
            return new TypedRange(Optional.empty(), end(below.group(1)), ofChange);
        }
        Matcher above = OPEN_ABOVE.matcher(text);
        if (above.matches()) {
            return new TypedRange(end(above.group(1)), Optional.empty(), ofChange);
        }
        try {
            List<Numeral> ends = new ArrayList<>(
                    VectorReader.read(Passage.of(text), List.of(new Variable("low"), new Variable("high"))));
            ends.sort(Comparator.comparing(Numeral::value));
            return new TypedRange(Optional.of(ends.get(0)), Optional.of(ends.get(1)), ofChange);
        } catch (Unreadable e) {
            throw notARange(typed);
        }
    }

    /** Whether the first and last characters are the range's own brackets, and not those of two fractions. */
    private static boolean isBracketed(String text) {
        return text.matches("[\\[(\\]{].+[\\])\\[}]") && !text.matches("\\([^(,;]*\\)[,; ].*");
    }

    private static TypedRange inequalities(String text) {
        List<Optional<Numeral>> lows = new ArrayList<>();
        List<Optional<Numeral>> highs = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (String chain : text.split(" and |[;&]|, |,(?=[a-z])", -1)) {
            String[] sides = COMPARISON.split(chain, -1);
            List<String> signs =
                    COMPARISON.matcher(chain).results().map(MatchResult::group).toList();
            if (signs.isEmpty()) {
                throw notARange(text);
            }
            for (int i = 0; i < signs.size(); i++) {
                boolean rising = signs.get(i).contains("<");
                String smaller = sides[rising ? i : i + 1].strip();
                String larger = sides[rising ? i + 1 : i].strip();
                if (isName(smaller) == isName(larger)) {
                    throw notARange(text);
                }
                names.add(isName(smaller) ? smaller : larger);
                (isName(smaller) ? highs : lows).add(end(isName(smaller) ? larger : smaller));
            }
        }
        if (names.size() > 1 || lows.size() > 1 || highs.size() > 1) {
            throw notARange(text);
        }
        return new TypedRange(
                lows.isEmpty() ? Optional.empty() : lows.get(0),
                highs.isEmpty() ? Optional.empty() : highs.get(0),
                CHANGE.matcher(names.iterator().next()).matches());
    }

    private static boolean isName(String side) {
        return side.matches(NAME) && !NO_LIMIT.matcher(side).matches();
    }

    private static Optional<Numeral> end(String text) {
        return NO_LIMIT.matcher(text).matches() ? Optional.empty() : Optional.of(NumberReader.read(Passage.of(text)));
    }

    private static Unreadable notARange(String text) {
        return new Unreadable(
                Unreadable.quote(text) + " is not a range; give its two ends, as in [2, 7/2] or [2, infinity)");
    }
}
