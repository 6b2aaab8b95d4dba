package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts symbols in the place of the words of a vector: "row 1 with probability 2/3", "3/4 for x3", "the rest 0". */
final class VectorWords {
    private static final Set<String> MEASURES =
            Words.set("probability prob wp weight weighted rate degree distance coefficient value cost");
    private static final Set<String> LINKS = Words.set("with has gets is changes played used a the of at . = :");
    private static final Set<String> ONTO = Words.set("on for of to units");
    private static final Set<String> VERBS = Words.set("play plays choose chooses use uses pick picks , the");
    private static final Set<String> REST = Words.set("others other rest remaining slacks else");
    private static final Set<String> ABOUT_THE_REST = Words.set(
            "all the and with everything every are is = : equal to variables entries weights ones rows columns");

    private final Vectors vectors;
    private final List<Token> tokens = new ArrayList<>();

    private VectorWords(Vectors vectors) {
        this.vectors = vectors;
    }

    static Phrase inSymbols(Phrase entry, Vectors vectors) {
        NameLists lists = new NameLists(vectors.names);
        if (!entry.has(token -> token.isWord() && (!token.isSymbolic() || vectors.nouns.containsKey(token.word())))) {
            return lists.inSymbols(entry);
        }
        VectorWords words = new VectorWords(vectors);
        Phrase phrase = words.withNames(entry);
        int at = 0;
        while (at < phrase.size()) {
            int next = Math.max(words.theRest(phrase, at), at);
            next = next > at ? next : words.nameThenValue(phrase, at);
            next = next > at ? next : words.valueThenName(phrase, at);
            if (next == at) {
                words.tokens.add(phrase.get(next++));
            }
            at = next;
        }
        return lists.inSymbols(Phrase.of(words.tokens));
    }

    /** "row 1" and "the first row" as r1. */
    private Phrase withNames(Phrase entry) {
        List<Token> named = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            String stem = vectors.nouns.get(token.word());
            // A family's rows are named by their parameter, as in "b = 7".
            int sign = stem != null
                            && token.isSymbolic()
                            && entry.get(at + 1).is("=")
                            && entry.get(at + 2).isCount()
                    ? 1
                    : 0;
            Token next = entry.get(at + 1 + sign);
            String stemAfter = Words.ordinal(token) > 0 ? vectors.nouns.get(next.word()) : null;
            String name = stem != null ? stem + next.word() : stemAfter != null ? stemAfter + Words.ordinal(token) : "";
            boolean isName = vectors.names.find(name).isPresent();
            int plural = isName ? at : afterPlural(entry, at, named);
            if (plural == at) {
                named.add(isName ? token.asWord(name) : token);
            }
            at = isName ? at + 1 + sign : plural;
        }
        return Phrase.of(named);
    }

    /** "rows 1 and 3" as r1 and r3. It returns the index of the last token that it has used. */
    private int afterPlural(Phrase entry, int at, List<Token> named) {
        String word = entry.get(at).word();
        String stem = word.endsWith("s") ? vectors.nouns.get(word.substring(0, word.length() - 1)) : null;
        int last = at;
        for (int next = at + 1; stem != null && entry.get(next).isCount(); next += 2) {
            if (entry.get(next + 1).is("/")
                    || vectors.names.find(stem + entry.get(next).word()).isEmpty()) {
                break;
            }
            named.addAll(entry.slice(last + 1, next).tokens());
            named.add(entry.get(next).asWord(stem + entry.get(next).word()));
            last = next;
            if (!entry.get(next + 1).is(",") && !entry.get(next + 1).is("and")) {
                break;
            }
        }
        return last;
    }

    private int theRest(Phrase phrase, int at) {
        boolean isAll = phrase.get(at).is("all") && at == 0;
        if (!phrase.get(at).isIn(REST) && !isAll) {
            return at;
        }
        int end = at + 1;
        while (phrase.get(end).isIn(ABOUT_THE_REST) || phrase.get(end).isIn(REST)) {
            end++;
        }
        Token zero = phrase.get(end);
        if (!(zero.is("0") || zero.is("zero") || zero.is("zeros"))
                || phrase.get(end + 1).isOneOf("/+-*")) {
            return at;
        }
        while (last().isWord() && last().isIn(ABOUT_THE_REST)) {
            tokens.remove(tokens.size() - 1);
        }
        boolean isAside = last().is("(") && phrase.get(end + 1).is(")");
        if (isAside) {
            tokens.remove(tokens.size() - 1);
        }
        tokens.add(zero.asSymbol(",").with(Token.Gap.NONE));
        tokens.add(zero.asWord(NamedValues.REST).with(Token.Gap.SPACE));
        return end + (isAside ? 2 : 1);
    }

    private int nameThenValue(Phrase phrase, int at) {
        if (!isName(phrase.get(at))) {
            return at;
        }
        int end = at + 1;
        boolean falls = phrase.get(end).isIn(Words.FALLS);
        if (falls || phrase.get(end).isIn(Words.RISES)) {
            return rate(phrase, at, falls);
        }
        while (phrase.get(end).isIn(LINKS) || phrase.get(end).isIn(MEASURES)) {
            end++;
        }
        Phrase link = phrase.slice(at + 1, end);
        boolean links = link.hasAny(MEASURES)
                || (link.size() == 1
                        && Words.set("with has gets").contains(link.first().word()));
        if (!links || !(phrase.get(end).isNumber() || phrase.get(end).isOneOf("(-"))) {
            return at;
        }
        tokens.add(phrase.get(at));
        tokens.add(link.first().asSymbol("="));
        return end;
    }

    /** "x1 falls at the rate 1/3" as x1 = -1/3. */
    private int rate(Phrase phrase, int name, boolean falls) {
        int end = name + 2;
        while (phrase.get(end).isIn(LINKS)
                || phrase.get(end).is("by")
                || phrase.get(end).is("rate")) {
            end++;
        }
        if (vectors.parameter != Vectors.Parameter.RATES || !phrase.get(end).isNumber()) {
            return name;
        }
        tokens.add(phrase.get(name));
        tokens.add(phrase.get(name + 1).asSymbol("="));
        if (falls) {
            tokens.add(phrase.get(name + 1).asSymbol("-"));
        }
        return end;
    }

    private int valueThenName(Phrase phrase, int at) {
        int start = tokens.size();
        while (start > 0
                && (tokens.get(start - 1).isNumber() || tokens.get(start - 1).isOneOf("-/%()"))) {
            start--;
        }
        Token before = start == 0 ? Token.END : tokens.get(start - 1);
        int name = at;
        while (phrase.get(name).isIn(ONTO)
                || (before.isIn(MEASURES) && phrase.get(name).isIn(VERBS))) {
            name++;
        }
        Phrase value = Phrase.of(List.copyOf(tokens.subList(name > at ? start : tokens.size(), tokens.size())));
        boolean standsAlone = before.isEnd() || before.separates() || before.isEnglish();
        Token after = phrase.get(name + 1);
        if (value.has(Token::isNumber) && isName(phrase.get(name)) && (after.is("+") || before.is("+"))) {
            // "9/10 of row 1 + ..." is a sum.
            return name;
        }
        if (!value.has(Token::isNumber) || !value.isBalanced() || !standsAlone || !isName(phrase.get(name))) {
            return at;
        }
        if (after.isRelation() || after.isOneOf("+-*")) {
            return at;
        }
        tokens.subList(start, tokens.size()).clear();
        tokens.add(phrase.get(name).with(Token.Gap.SPACE));
        tokens.add(phrase.get(at).asSymbol("="));
        tokens.addAll(value.tokens());
        return name + 1;
    }

    private boolean isName(Token token) {
        return token.isWord() && vectors.names.find(token.word()).isPresent();
    }

    private Token last() {
        return tokens.isEmpty() ? Token.END : tokens.get(tokens.size() - 1);
    }
}
