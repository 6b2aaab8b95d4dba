package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;

/**
 * A value that running text seems to give for an entry.
 *
 * @param text what stands for the entry, as if it followed the key
 * @param place where it stands among the tokens of its sentence
 */
record Claim(Slot<?> slot, String text, Understood.Value<?> value, Basis basis, int line, int place) {
    /** Why it is taken for that entry, from the weakest ground to the strongest. */
    enum Basis {
        /** Nothing else could be meant by a value of its shape. */
        SHAPE,
        /** Its sentence speaks of the entry. */
        CONTEXT,
        /** It says what it is: "the value is 23", or "x1 = 2, x2 = 3". */
        STATED
    }

    /** What a reading of some words claims. An entry that stands once takes one value, unless the others are hedges. */
    static List<Claim> of(Slot<?> slot, Phrase words, Understood<?> read, boolean takesLast, int place) {
        List<? extends Understood.Value<?>> values = read.values();
        if (!slot.key().repeated() && !read.hedged() && values.size() > 1) {
            Understood.Value<?> first = values.get(0);
            values = List.of(
                    first.named() && !takesLast && !words.hasAny(Words.CONTRASTS)
                            ? first
                            : values.get(values.size() - 1));
        }
        List<Claim> claims = new ArrayList<>();
        for (Understood.Value<?> value : values) {
            if (value.text().get().equals("0") && slot.shape().height() > 1) {
                // Under its key, 0 is the zero vector. In "x1 has rate 0" it is one entry.
                continue;
            }
            boolean isSure = value.named() && read.isClear();
            String text =
                    read.values().size() == 1 ? words.text() : value.text().get();
            claims.add(new Claim(
                    slot,
                    text,
                    value,
                    isSure ? Basis.STATED : Basis.CONTEXT,
                    words.first().line(),
                    place));
        }
        return claims;
    }

    /** What a whole sentence claims. It stands where that ends, after any other claim of the sentence. */
    static Claim inWords(Slot<?> slot, Phrase words, Understood<?> read) {
        Understood.Value<?> value = read.values().get(0);
        String text = slot.key().shape() == Key.Shape.LINE ? value.text().get() : words.text();
        return new Claim(
                slot,
                text,
                value,
                value.named() ? Basis.STATED : Basis.CONTEXT,
                words.last().line(),
                Integer.MAX_VALUE);
    }

    Line inPlaceOf(Line typed) {
        return new Line(typed.number(), typed.typed(), text.replace("\n", "; "));
    }

    /** Whether the two have taken the same words. A short number may stand in a longer value by chance. */
    boolean overlaps(Claim other) {
        return other.source().contains(source())
                || (source().contains(other.source()) && other.source().length() > 4);
    }

    boolean isTuple() {
        return source().contains(",") && source().contains(")");
    }

    /** Whether it gives every entry of a vector: in one list, or each under its name. */
    boolean isWhole() {
        long signs = source().chars().filter(character -> character == '=').count();
        return (isTuple() && source().endsWith(")") && signs <= 1)
                || (value.named() && signs >= slot.shape().height());
    }

    Claim at(int other) {
        return new Claim(slot, text, value, basis, line, other);
    }

    Claim on(Basis other) {
        return new Claim(slot, text, value, other, line, place);
    }

    /** The value alone, as it was written. */
    String source() {
        return value.text().get();
    }
}
