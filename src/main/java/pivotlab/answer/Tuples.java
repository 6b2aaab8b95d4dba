package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Numeral;

/** Reads lists of numbers and arithmetic on them: {@code 2 3}, {@code (5, 2)/3}, {@code (2, 0) + t (2, 1)}. */
final class Tuples {
    /** One list of a sum, with the number that multiplies it. */
    record Term(LinearForm factor, Phrase list) {}

    private static final Set<String> CALLS = Words.set("array asarray matrix vector c");

    private Tuples() {}

    /** Without what programming languages and textbooks put round a vector or a matrix. */
    static Phrase unwrapped(Phrase typed) {
        Phrase phrase = withoutTranspose(typed);
        int call = phrase.get(1).is(".") ? 2 : 0;
        if (phrase.get(call).isIn(CALLS)
                && phrase.after(call).isEnclosed()
                && phrase.get(call + 1).isTight()) {
            List<Phrase> arguments = phrase.after(call).inside().sides(token -> token.is(","));
            Phrase option = arguments.get(arguments.size() - 1);
            Phrase inside = phrase.after(call).inside();
            return option.first().is("dtype") ? inside.before(inside.size() - option.size() - 1) : phrase.after(call);
        }
        return phrase.first().is("<") && phrase.last().is(">") ? phrase.inside() : phrase;
    }

    /** The terms of a sum of lists. A plain list is one term. */
    static List<Term> terms(Phrase typed, Vocabulary vocabulary) {
        Phrase phrase = unwrapped(typed);
        List<Term> terms = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < phrase.size() && !phrase.isEnclosed(); at = phrase.skip(at)) {
            Phrase group = phrase.slice(at, phrase.skip(at));
            if (isList(group)) {
                int end = phrase.skip(at);
                while (end < phrase.size() && !phrase.get(end).isOneOf("+-")) {
                    end = phrase.skip(end);
                }
                Phrase before = phrase.slice(start, at);
                Phrase after = phrase.slice(phrase.skip(at), end);
                if (before.find(Token::separates) >= 0
                        || after.find(Token::separates) >= 0
                        || after.first().opens()) {
                    return List.of(plain(phrase));
                }
                terms.add(new Term(factor(before, after, vocabulary), group));
                start = end;
                at = phrase.partner(end - 1) >= 0 ? phrase.partner(end - 1) : end - 1;
            }
        }
        if (!terms.isEmpty() && start < phrase.size()) {
            throw new Misfit(Message.of("reading.number-plus-list", phrase.quoted()));
        }
        return terms.isEmpty() ? List.of(plain(phrase)) : terms;
    }

    /** Whether a phrase is a bracket with several numbers in it, and not one number such as {@code (1/2)}. */
    static boolean isList(Phrase group) {
        if (!group.isEnclosed()) {
            return false;
        }
        Phrase inside = group.unwrapped();
        if (inside.find(token -> token.separates() || token.isOneOf("&|")) >= 0) {
            return true;
        }
        return new Row(inside).pieceCount() > 1 && !new Row(inside).mayHave(1);
    }

    /** The sum of the terms, each of which has one of these lengths. */
    static List<LinearForm> sum(List<Term> terms, List<Integer> lengths, Vocabulary vocabulary) {
        List<LinearForm> total = new ArrayList<>();
        for (Term term : terms) {
            List<Phrase> cells = new Row(term.list()).cells(total.isEmpty() ? lengths : List.of(total.size()));
            for (int i = 0; i < cells.size(); i++) {
                LinearForm value = times(term.factor(), Arithmetic.linear(cells.get(i), vocabulary));
                if (i < total.size()) {
                    total.set(i, total.get(i).add(value));
                } else {
                    total.add(value);
                }
            }
        }
        return total;
    }

    private static LinearForm times(LinearForm factor, LinearForm cell) {
        if (!factor.isConstant() && !cell.isConstant()) {
            throw new Misfit(Message.of("reading.product-of-parameters"));
        }
        return factor.isConstant() ? cell.scale(factor.constant()) : factor.scale(cell.constant());
    }

    private static Term plain(Phrase list) {
        return new Term(LinearForm.of(Numeral.ONE), list);
    }

    /** What stands on both sides of a list, read as arithmetic with 1 in the list's place. */
    private static LinearForm factor(Phrase before, Phrase typedAfter, Vocabulary vocabulary) {
        Phrase after = typedAfter.first().is("^") && typedAfter.get(1).is("t") ? typedAfter.after(1) : typedAfter;
        List<Token> tokens = new ArrayList<>(before.tokens());
        if (!before.isEmpty() && !before.last().isOneOf("+-*")) {
            tokens.add(Token.END.asSymbol("*"));
        }
        tokens.add(Token.END.asNumber("1"));
        if (after.first().isNumber()) {
            throw new Misfit(Message.of("reading.number-after-list"));
        }
        tokens.addAll(after.trimmed(token -> token.is("'")).tokens());
        return Arithmetic.linear(Phrase.of(tokens), vocabulary);
    }

    private static Phrase withoutTranspose(Phrase phrase) {
        int end = phrase.size();
        if (phrase.last().is("transposed")
                || phrase.last().is("transpose")
                || phrase.last().is("'")) {
            end--;
        } else if (phrase.last().text().equals("T")
                || (phrase.last().is("t") && phrase.get(end - 2).is("^"))) {
            end -= phrase.get(end - 2).isOneOf("^.") ? 2 : 1;
        }
        return phrase.get(end - 1).closes() ? phrase.before(end) : phrase;
    }
}
