package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/**
 * A value with the label and the working round it, as in {@code z = 4*2 + 5*3 = 23}.
 *
 * @param labels the sides before the value that are no values themselves
 * @param unread whether a side with numbers in it comes after the value
 */
record Working<V>(V value, List<Phrase> labels, boolean unread) {
    private static final int MOST_LABELS_BEFORE_A_LIST = 3;

    /** The value, provided that it is the last thing said. */
    V whole() {
        if (unread) {
            throw new Misfit(Message.of("reading.no-result"));
        }
        return value;
    }

    static boolean isSign(Token token) {
        return token.isOneOf("=~:") || token.is(":=");
    }

    static <V> Working<V> read(Phrase phrase, Form<V> form, Subject subject) {
        try {
            return new Working<>(form.parse(phrase), List.of(), false);
        } catch (Misfit asWhole) {
            List<Phrase> sides = phrase.sides(Working::isSign);
            if (sides.size() == 1) {
                throw asWhole;
            }
            return ofSides(phrase, sides, form, subject, asWhole);
        }
    }

    private static <V> Working<V> ofSides(
            Phrase phrase, List<Phrase> sides, Form<V> form, Subject subject, Misfit asWhole) {
        List<Phrase> labels = new ArrayList<>();
        Misfit fault = asWhole;
        Optional<V> value = Optional.empty();
        Phrase source = Phrase.EMPTY;
        boolean unread = false;
        int next = 0;
        for (int k = 0; k < sides.size(); k++) {
            Phrase side = sides.get(k).trimmed();
            next += sides.get(k).size() + 1;
            try {
                V stated = form.parse(side);
                refuseIfOfAnother(labels, side, form);
                value = Optional.of(value.isEmpty() ? stated : agreed(value.get(), source, stated, side, form));
                source = side;
                unread = false;
            } catch (Misfit misfit) {
                // A comma shows that these are several statements, and not one chain.
                if (isList(side) && (k < sides.size() - 1 || value.isPresent())) {
                    throw asWhole;
                }
                // The fault of "x7 = 3" is in its name.
                boolean isOfMember =
                        sides.get(0).size() == 1 && sides.get(0).first().hasDigit() && side.size() == 1;
                boolean isValue = (k == 1 && sides.size() == 2) || !side.has(Token::isWord);
                fault = isValue && !isOfMember ? misfit : fault;
                unread = value.isPresent() && side.has(Token::isNumber);
                if (value.isEmpty() && k < sides.size() - 1) {
                    refuseMultiple(side, subject);
                    labels.add(side);
                    Phrase rest = phrase.slice(next, phrase.size()).trimmed();
                    Optional<V> list = k < sides.size() - 2 && k < MOST_LABELS_BEFORE_A_LIST
                            ? Misfit.unless(() -> form.parse(rest))
                            : Optional.empty();
                    if (list.isPresent()) {
                        return new Working<>(list.get(), labels, false);
                    }
                }
            }
        }
        if (value.isEmpty()) {
            throw fault;
        }
        return new Working<>(value.get(), labels, unread);
    }

    private static boolean isList(Phrase side) {
        for (int i = 0; i < side.size(); i = side.skip(i)) {
            if (side.get(i).separates() && !side.isTightComma(i)) {
                return true;
            }
        }
        return false;
    }

    private static <V> V agreed(V earlier, Phrase working, V later, Phrase result, Form<V> form) {
        if (form instanceof NumberForm && NumberForm.driftsTo(working, result)) {
            return later;
        }
        // A sum that is added up wrongly is a slip, and its result is the student's answer.
        boolean isResult = form instanceof NumberForm && isSum(working) && !isSum(result);
        return form.same(earlier, later)
                .or(() -> Optional.of(later).filter(any -> isResult))
                .orElseThrow(() -> new Unreadable(
                        result.first().line(),
                        Message.of("reading.unequal-values", form.show(earlier), form.show(later))));
    }

    private static boolean isSum(Phrase side) {
        return side.after(0).has(token -> token.isOneOf("+-*"));
    }

    /** In "-z = -23" and "2x = (4, 6)" the value is not that of the entry. */
    private static void refuseMultiple(Phrase label, Subject subject) {
        boolean isMultiple = label.count(Token::isWord) == 1
                && label.has(token -> token.is("-") || token.isNumber())
                && label.hasOnly(token -> token.isWord() || token.isNumber() || token.isOneOf("-*/"))
                && !label.after(0).has("-");
        Phrase name = label.without(token -> !token.isWord());
        if (isMultiple && (subject.isLabel(name) || subject == Subject.NONE)) {
            throw new Misfit(Message.of("reading.a-multiple", label.quoted(), name.quoted()));
        }
    }

    /** "x1 = 0" is no vector, and the 15 of "6 + 9 = 15" is no list of nodes. */
    private static void refuseIfOfAnother(List<Phrase> labels, Phrase side, Form<?> form) {
        if (labels.isEmpty() || side.size() > 1 || !side.first().isNumber() || form instanceof NumberForm) {
            return;
        }
        Phrase label = labels.get(labels.size() - 1);
        if (label.has(token -> token.isOneOf("+*")) || (side.first().is("0") && label.has(Token::hasDigit))) {
            throw new Misfit(Message.of("reading.another-entry", label.quoted()));
        }
    }
}
