package pivotlab.release;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.math.Rational;

/** The ways to spoil a key. They work on its text alone, so that no change to a reader can change a case. */
enum Damage {
    NONE,
    PLUS_ONE,
    NEGATED,
    ROUNDED,
    LEFT_OUT,
    TWICE,
    SWAPPED,
    FLIPPED,
    REVERSED,
    LINE_DROPPED,
    CUT_SHORT,
    OTHER_DRAW,
    ALL_ONES;

    /** Neither the 1 of {@code x1} nor the dash of the edge {@code 3-4} belongs to a number. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w./])-?\\d+(?:/\\d+|\\.\\d+)?");

    private static final Pattern RELATION = Pattern.compile("<=|>=");
    private static final Pattern CLAIM = Pattern.compile("\\b(?:yes|no|optimal|unbounded|infeasible)\\b");
    private static final Map<String, String> OPPOSITES = Map.of(
            "yes",
            "no",
            "no",
            "yes",
            "optimal",
            "unbounded",
            "unbounded",
            "infeasible",
            "infeasible",
            "optimal",
            "<=",
            ">=",
            ">=",
            "<=");

    /** A spoilt key. Its place is {@code @3} for the third entry, or {@code @3.2} for the second target in it. */
    record Spoilt(String place, List<ModelEntry> entries) {}

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How many places to try in one key. A wrong number meets the most kinds of judgement. */
    int tries() {
        return this == PLUS_ONE ? 3 : this == NEGATED ? 2 : 1;
    }

    /** This damage at every place where it can be done. {@code other} is the key of another draw. */
    List<Spoilt> everywhere(List<ModelEntry> key, List<ModelEntry> other) {
        Stream<Spoilt> all =
                switch (this) {
                    case NONE -> Stream.of(new Spoilt("", key));
                    case PLUS_ONE -> replaced(key, NUMBER, Damage::plusOne);
                    case NEGATED ->
                        replaced(key, NUMBER, text -> value(text).negate().toString());
                    case ROUNDED -> replaced(key, NUMBER, Damage::rounded);
                    case LEFT_OUT -> places(0, key.size()).map(i -> edited(key, i, "", copy -> copy.remove((int) i)));
                    case TWICE -> places(0, key.size()).map(i -> edited(key, i, "", copy -> repeat(copy, i)));
                    case SWAPPED ->
                        places(0, key.size() - 1)
                                .map(i -> edited(key, i, "", copy -> Collections.swap(copy, i, i + 1)));
                    case FLIPPED -> replaced(key, CLAIM, OPPOSITES::get);
                    case REVERSED -> replaced(key, RELATION, OPPOSITES::get);
                    case LINE_DROPPED -> places(0, key.size()).flatMap(i -> withoutALine(key, i));
                    case CUT_SHORT -> places(1, key.size()).map(i -> new Spoilt("@" + (i + 1), key.subList(0, i)));
                    case OTHER_DRAW -> Stream.of(new Spoilt("", other));
                    case ALL_ONES ->
                        Stream.of(new Spoilt("", key.stream().map(Damage::ones).toList()));
                };
        return all.filter(spoilt -> this == NONE || !spoilt.entries().equals(key))
                .toList();
    }

    private static Stream<Spoilt> replaced(List<ModelEntry> key, Pattern target, UnaryOperator<String> change) {
        return places(0, key.size()).flatMap(i -> {
            String text = key.get(i).text();
            List<MatchResult> found = target.matcher(text).results().toList();
            return places(0, found.size()).map(j -> {
                MatchResult at = found.get(j);
                return retyped(
                        key, i, j, text.substring(0, at.start()) + change.apply(at.group()) + text.substring(at.end()));
            });
        });
    }

    private static Stream<Spoilt> withoutALine(List<ModelEntry> key, int entry) {
        List<String> lines = key.get(entry).text().lines().toList();
        return places(0, lines.size() > 1 ? lines.size() : 0).map(j -> {
            List<String> rest = new ArrayList<>(lines);
            rest.remove((int) j);
            return retyped(key, entry, j, String.join("\n", rest));
        });
    }

    /** Follows an entry with a copy whose first number is one more or, if it has none, whose claim is flipped. */
    private static void repeat(List<ModelEntry> entries, int entry) {
        List<ModelEntry> alone = List.of(entries.get(entry));
        Stream.concat(replaced(alone, NUMBER, Damage::plusOne), replaced(alone, CLAIM, OPPOSITES::get))
                .findFirst()
                .ifPresent(changed -> entries.addAll(entry + 1, changed.entries()));
    }

    private static Spoilt retyped(List<ModelEntry> key, int entry, int target, String text) {
        return edited(
                key,
                entry,
                "." + (target + 1),
                copy -> copy.set(entry, new ModelEntry(key.get(entry).key(), text)));
    }

    private static Spoilt edited(List<ModelEntry> key, int entry, String within, Consumer<List<ModelEntry>> edit) {
        List<ModelEntry> copy = new ArrayList<>(key);
        edit.accept(copy);
        return new Spoilt("@" + (entry + 1) + within, copy);
    }

    private static Stream<Integer> places(int from, int to) {
        return IntStream.range(from, to).boxed();
    }

    private static ModelEntry ones(ModelEntry entry) {
        return new ModelEntry(entry.key(), NUMBER.matcher(entry.text()).replaceAll("1"));
    }

    private static String plusOne(String number) {
        return value(number).add(Rational.ONE).toString();
    }

    private static String rounded(String number) {
        Rational value = value(number);
        return value.isInteger()
                ? number
                : value.toDecimal(2, RoundingMode.HALF_UP).toPlainString();
    }

    private static Rational value(String number) {
        String[] parts = number.split("/", -1);
        return parts.length == 1
                ? Rational.of(new BigDecimal(number))
                : Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }
}
