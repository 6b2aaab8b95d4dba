package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts symbols in the place of mathematics that is written in words: "minus 3", "at most 5", "x1 is 2". */
final class Spoken {
    private record Saying(List<String> words, String symbol) {}

    private static final List<Saying> SAYINGS = new ArrayList<>();
    private static final Set<String> VERBS = Words.set("is are be must should equals equal to stays stay");
    private static final Set<String> ROUGHLY = Words.set("approx approximately about roughly");
    private static final Map<String, String> MULTIPLES = Map.of(
            "hundred", "100", "thousand", "1000", "thousands", "1000", "million", "1000000", "millions", "1000000");

    static {
        say("<=", "less than or equal to", "no more than", "not more than", "no greater than", "at most");
        say(">=", "greater than or equal to", "no less than", "not less than", "at least");
        say("<", "less than", "smaller than");
        say(">", "greater than", "more than", "larger than");
        say("/", "divided by");
    }

    private final Phrase phrase;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Spoken(Phrase phrase) {
        this.phrase = phrase;
    }

    static Phrase inSymbols(Phrase phrase) {
        if (!phrase.has(Token::isEnglish)) {
            return phrase;
        }
        Spoken spoken = new Spoken(phrase);
        while (spoken.at < phrase.size()) {
            Token token = phrase.get(spoken.at);
            if (!token.isWord() || !(spoken.saying(token) || spoken.operator(token) || spoken.copula(token))) {
                spoken.tokens.add(token);
                spoken.at++;
            }
        }
        return Phrase.of(spoken.tokens);
    }

    private boolean saying(Token first) {
        for (Saying saying : SAYINGS) {
            int length = saying.words().size();
            if (first.is(saying.words().get(0)) && standsAt(saying.words())) {
                Token next = phrase.get(at + length);
                if (!startsValue(next) && !next.isSymbolic()) {
                    return false;
                }
                while (last().isIn(VERBS)) {
                    tokens.remove(tokens.size() - 1);
                }
                return put(first.asSymbol(saying.symbol()), length);
            }
        }
        return false;
    }

    private boolean standsAt(List<String> words) {
        for (int i = 1; i < words.size(); i++) {
            if (!phrase.get(at + i).is(words.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean operator(Token word) {
        Token next = phrase.get(at + 1);
        if (word.is("goes") && (next.is("up") || next.is("down"))) {
            return put(word.asWord(next.is("up") ? "rises" : "falls"), 2);
        }
        boolean afterNumber = last().isNumber();
        if ((word.is("minus") || word.is("negative")) && next.isNumber()) {
            return put(word.asSymbol("-"), 1);
        }
        if (afterNumber && MULTIPLES.containsKey(word.word())) {
            tokens.add(word.asSymbol("*"));
            return put(word.asNumber(MULTIPLES.get(word.word())), 1);
        }
        if (afterNumber && word.is("percent")) {
            return put(word.asSymbol("%").with(Token.Gap.NONE), 1);
        }
        if (word.isIn(ROUGHLY) && (afterNumber || last().closes() || last().is("="))) {
            int length = next.is(".") ? 2 : 1;
            return startsValue(phrase.get(at + length)) && put(word.asSymbol("~"), length);
        }
        boolean afterValue = afterNumber || last().closes() || last().isSymbolic();
        boolean betweenValues = afterValue && (next.isNumber() || next.opens() || (next.isSymbolic() && !next.is("a")));
        String symbol =
                switch (word.word()) {
                    case "plus" -> "+";
                    case "minus" -> "-";
                    case "times" -> "*";
                    case "over" -> afterNumber && next.isNumber() ? "/" : "";
                    default -> "";
                };
        return betweenValues && !symbol.isEmpty() && put(word.asSymbol(symbol), 1);
    }

    private boolean copula(Token word) {
        if (!(word.is("is") || word.is("equals") || word.is("are")) || !(last().isSymbolic() || last().is("*"))) {
            return false;
        }
        int length = phrase.get(at + 1).is("equal") && phrase.get(at + 2).is("to") ? 3 : 1;
        length += phrase.get(at + length).is("now") ? 1 : 0;
        return startsValue(phrase.get(at + length)) && put(word.asSymbol("="), length);
    }

    private static boolean startsValue(Token token) {
        return token.isNumber() || token.opens() || token.is("-") || token.is("minus");
    }

    private Token last() {
        return tokens.isEmpty() ? Token.END : tokens.get(tokens.size() - 1);
    }

    private boolean put(Token token, int inPlaceOf) {
        tokens.add(token);
        at += inPlaceOf;
        return true;
    }

    private static void say(String symbol, String... sayings) {
        for (String saying : sayings) {
            SAYINGS.add(new Saying(Words.list(saying), symbol));
        }
    }
}
