package pivotlab.answer;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** One number, perhaps as arithmetic: {@code 4*2 + 5*3}, {@code min(6, 2, 4)}, {@code 7/3 (2.33)}. */
final class NumberForm extends Form<Numeral> {
    static final NumberForm SHAPE = new NumberForm();

    /** Working with shorter decimals is taken at its word. */
    private static final int ROUNDED_PLACES = 3;

    /** How far rounded working may drift: in units of its last place, for each unit of its result. */
    private static final int DRIFT = 3;

    private NumberForm() {}

    /** A number that is part of a larger value, with its own working. */
    static Numeral withWorking(Phrase phrase) {
        return Working.read(phrase.trimmed(), SHAPE, Subject.NONE).whole();
    }

    @Override
    public String example() {
        return "7/2";
    }

    @Override
    String show(Numeral value) {
        return value.toString();
    }

    @Override
    boolean isCompact() {
        return true;
    }

    @Override
    Optional<Numeral> same(Numeral first, Numeral later) {
        return Numerals.moreExact(first, later);
    }

    /** A number in words counts only where there are no figures, since "one" is in many a remark. */
    @Override
    Phrase respelt(Phrase entry) {
        Token second = entry.get(1);
        if (entry.has(Token::isNumber) && Words.count(entry.first()) >= 0 && (second.opens() || second.separates())) {
            return Phrase.of(List.of(entry.first().asNumber(Integer.toString(Words.count(entry.first())))))
                    .plus(entry.after(0));
        }
        if (entry.has(Token::isNumber)) {
            return withoutStart(entry);
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token word = entry.get(at);
            int count = Words.count(word);
            int next = entry.get(at + 1).is("-") ? at + 2 : at + 1;
            int units = Words.count(entry.get(next));
            if (count >= 20 && units > 0 && units < 10) {
                count += units;
                at = next;
            } else if (count >= 0 && next > at + 1 && entry.get(next).isWord()) {
                // As in "two-thirds".
                throw new Unreadable(Message.of("reading.number-in-words", entry.quoted()));
            }
            tokens.add(count < 0 ? word : word.asNumber(Integer.toString(count)));
        }
        return Spoken.inSymbols(Phrase.of(tokens));
    }

    @Override
    Numeral parse(Phrase phrase) {
        int sign = phrase.find(token -> token.isInequality() || token.is("!="));
        if (sign > 0 && phrase.size() == sign + 2 && phrase.last().is("0")) {
            return comparedWithZero(phrase, sign);
        }
        int gloss = phrase.partner(phrase.size() - 1);
        boolean isGlossed = gloss > 0
                && !phrase.get(gloss).isTight()
                && (phrase.get(gloss - 1).isNumber() || phrase.get(gloss - 1).closes());
        if (isGlossed) {
            Numeral value = worked(phrase.before(gloss));
            Numeral again = worked(phrase.slice(gloss + 1, phrase.size() - 1).trimmed(Working::isSign));
            return Numerals.moreExact(value, again)
                    .orElseThrow(() -> new Unreadable(Message.of("reading.unequal-values", value, again)));
        }
        return worked(joined(phrase));
    }

    /** "It drops from 70 to 69" as "it is 69". */
    private static Phrase withoutStart(Phrase entry) {
        int verb = entry.find(word -> word.isIn(Words.RISES) || word.isIn(Words.FALLS));
        int to = verb < 0 ? -1 : entry.after(verb).find(word -> word.is("to")) + verb + 1;
        boolean isChange = to > verb
                && entry.slice(verb + 1, to).hasOnly(token -> !token.isWord() || token.is("from") || token.is("by"));
        return isChange
                ? entry.before(verb)
                        .plus(Phrase.of(List.of(entry.get(verb).asWord("is"))))
                        .plus(entry.after(to))
                : entry;
    }

    /** {@code 2 and 1/3} is a mixed number, and {@code 34 391} has a space between its thousands. */
    private static Phrase joined(Phrase phrase) {
        Phrase digits = phrase.first().is("-") ? phrase.after(0) : phrase;
        if (digits.size() == 5 && digits.get(1).is("and") && Arithmetic.isProperFraction(digits, 2)) {
            return phrase.without(token -> token.is("and"));
        }
        if (digits.size() < 2
                || !digits.first().isCount()
                || digits.first().is("0")
                || !digits.get(1).isWhole()) {
            return phrase;
        }
        if (!digits.after(0).hasOnly(group -> group.isWhole() && group.text().length() == 3)) {
            return phrase;
        }
        Token whole = digits.first().asNumber(digits.text().replace(" ", "").replace("\t", ""));
        return phrase.before(phrase.size() - digits.size()).plus(Phrase.of(List.of(whole)));
    }

    private Numeral comparedWithZero(Phrase phrase, int sign) {
        Numeral value = worked(phrase.before(sign));
        Token relation = phrase.get(sign);
        int signum = value.value().signum();
        boolean holds = signum == 0
                ? relation.word().length() == 2
                : (signum < 0) == relation.word().contains("<");
        if (relation.is("!=") ? signum == 0 : !holds) {
            throw new Unreadable(Message.of("reading.false-comparison", phrase.quoted()));
        }
        return value;
    }

    /** Arithmetic on decimals gives a decimal, just as if that had been typed. */
    private static Numeral worked(Phrase phrase) {
        Numeral result = Arithmetic.number(phrase);
        int places = result.places() == 0 ? Numerals.placesIn(phrase) : 0;
        boolean fits = places > 0
                && Rational.of(result.value().toDecimal(places, RoundingMode.DOWN))
                        .equals(result.value());
        return fits ? new Numeral(result.value(), places, result.style()) : result;
    }

    /** Whether working with rounded numbers explains a small gap to the stated result: 3 * 0.333 = 1. */
    static boolean driftsTo(Phrase working, Phrase result) {
        int places = Numerals.placesIn(working);
        if (places < ROUNDED_PLACES || !working.after(0).has(token -> token.isOneOf("+-*/("))) {
            return false;
        }
        Numeral worked = SHAPE.parse(working);
        Numeral stated = SHAPE.parse(result);
        Rational unit = Rational.of(BigInteger.valueOf(DRIFT), BigInteger.TEN.pow(places));
        Rational drift = unit.multiply(worked.value().abs().add(Rational.ONE));
        boolean coarser = stated.places() < places && Decimals.ANY.accepts(stated, worked.value());
        return !coarser
                && !drift.isLessThan(worked.value().subtract(stated.value()).abs());
    }
}
