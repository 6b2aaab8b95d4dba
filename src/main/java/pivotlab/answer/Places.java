package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** The row and column numbers of a phrase, each with how closely it is joined to the one before. */
final class Places {
    /** What stands between two numbers, from the closest to the loosest. */
    enum Join {
        LINK,
        SPACE,
        COMMA,
        BREAK
    }

    /** Which kind of line a number is said to be. */
    enum Axis {
        ROW,
        COLUMN,
        EITHER
    }

    /** The number counts from 1; a dash for "no column" is 0. */
    record Place(int number, Axis axis, Join join) {}

    private static final Set<String> ROWS = Words.set("r row rows worker person");
    private static final Set<String> COLUMNS = Words.set("c col column columns job task");
    private static final Set<String> LINKS =
            Words.set("- -> <-> < > : = ==> to gets takes does goes with is assigned matched");
    private static final Set<String> FILLERS = Words.set("cell cells + _ * x then");

    private final List<Place> places = new ArrayList<>();
    private final boolean oneDigitEach;
    private Join join = Join.BREAK;
    private Axis axis = Axis.EITHER;

    /** In a table with one pair on each line, a bar parts less than a line end does. */
    private final boolean isTable;

    private final boolean columnComesFirst;

    /** With fewer than ten lines, {@code 12} is row 1 and column 2. */
    Places(Phrase phrase, boolean oneDigitEach) {
        this.oneDigitEach = oneDigitEach;
        Phrase list = phrase.isEnclosed() && !isPair(phrase) ? phrase.inside() : phrase;
        isTable =
                list.has(Token::isLineEnd) && list.lines().stream().allMatch(line -> line.count(Token::hasDigit) <= 2);
        Phrase header = list.before(list.find(Token::isLineEnd)).without(token -> !knows(token));
        columnComesFirst =
                isTable && header.first().isIn(COLUMNS) && header.last().isIn(ROWS);
        scan(list, false);
    }

    static boolean knows(Token token) {
        return token.isIn(ROWS) || token.isIn(COLUMNS) || token.is("->") || token.is("==>") || token.is("cell");
    }

    /** Words such as "gets" are links only between two numbers. */
    static Phrase respelt(Phrase entry) {
        List<Token> tokens = new ArrayList<>(entry.tokens());
        for (int i = 0; i < tokens.size(); i++) {
            int end = i;
            while (entry.get(end).isWord() && entry.get(end).isIn(LINKS)) {
                end++;
            }
            boolean links = entry.get(i - 1).hasDigit() && (entry.get(end).hasDigit() || knows(entry.get(end)));
            for (; links && i < end; i++) {
                tokens.set(i, entry.get(i).asSymbol("->"));
            }
        }
        return Phrase.of(tokens);
    }

    List<Place> all() {
        return places;
    }

    /** Whether the numbers come in twos, each two closer together than to their neighbours. */
    boolean arePairs() {
        Join within = Join.LINK;
        Join between = Join.BREAK;
        boolean lettered = true;
        for (int i = 1; i < places.size(); i++) {
            Join next = places.get(i).join();
            within = i % 2 == 1 && next.compareTo(within) > 0 ? next : within;
            between = i % 2 == 0 && next.compareTo(between) < 0 ? next : between;
            lettered &= i % 2 == 0 || areOpposite(places.get(i - 1), places.get(i));
        }
        boolean isApart = within.compareTo(between) < 0 && (places.size() > 2 || within == Join.LINK);
        return !places.isEmpty() && places.size() % 2 == 0 && (isApart || lettered);
    }

    /** Each pair as its row and its column, from 0. */
    List<List<Integer>> pairs() {
        List<List<Integer>> pairs = new ArrayList<>();
        for (int i = 0; i + 1 < places.size(); i += 2) {
            pairs.add(pair(places.get(i), places.get(i + 1)));
        }
        return pairs;
    }

    static List<Integer> pair(Place first, Place second) {
        boolean columnFirst = first.axis() == Axis.COLUMN || second.axis() == Axis.ROW;
        return columnFirst
                ? List.of(second.number() - 1, first.number() - 1)
                : List.of(first.number() - 1, second.number() - 1);
    }

    static boolean areOpposite(Place first, Place second) {
        return first.axis() != Axis.EITHER && second.axis() != Axis.EITHER && first.axis() != second.axis();
    }

    private static boolean isPair(Phrase group) {
        return group.count(Token::hasDigit) == 2 && !group.inside().has(Token::opens);
    }

    private void scan(Phrase phrase, boolean inPair) {
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Token token = phrase.get(at);
            Phrase group = phrase.slice(at, phrase.skip(at));
            if (group.isEnclosed() && !group.inside().has(Token::opens)) {
                join = Join.BREAK;
                scan(group.inside(), isPair(group));
                join = Join.BREAK;
            } else if (token.isWhole() || (token.isWord() && token.hasDigit())) {
                number(token, inPair);
            } else if (token.isOneOf("-_?")
                    && !phrase.get(at - 1).hasDigit()
                    && !phrase.get(at - 1).closes()
                    && isGap(phrase.get(at + 1))) {
                add(0, inPair);
            } else if (phrase.isMinusSign(at)) {
                throw new Misfit(Message.of(
                        "reading.numbered-from-one", phrase.slice(at, at + 2).quoted()));
            } else {
                between(token, phrase);
            }
        }
    }

    private static boolean isGap(Token next) {
        return next.isEnd() || next.is(",");
    }

    private void between(Token token, Phrase phrase) {
        if (token.isIn(ROWS) || token.isIn(COLUMNS)) {
            axis = token.isIn(ROWS) ? Axis.ROW : Axis.COLUMN;
        } else if (token.separates() || token.isOneOf("&|.")) {
            Join next = token.is(",") || (isTable && token.isOneOf("&|")) ? Join.COMMA : Join.BREAK;
            join = next.compareTo(join) > 0 ? next : join;
            axis = Axis.EITHER;
        } else if (token.isIn(LINKS)) {
            join = join == Join.SPACE ? Join.LINK : join;
        } else if (!token.isIn(FILLERS)) {
            throw new Misfit(Message.of("reading.out-of-place-in", phrase.quoted(), Unreadable.quote(token.text())));
        }
    }

    /** A word such as {@code r1c2} or {@code x12} holds a whole cell. */
    private void number(Token token, boolean inPair) {
        String word = token.word();
        int at = 0;
        while (at < word.length()) {
            int start = at;
            while (at < word.length() && !Texts.isDigit(word.charAt(at))) {
                at++;
            }
            if (at > start) {
                between(token.asWord(word.substring(start, at)), Phrase.of(List.of(token)));
            }
            start = at;
            while (at < word.length() && Texts.isDigit(word.charAt(at)) && (at == start || !oneDigitEach)) {
                at++;
            }
            if (at - start > 3 || at == start || places.size() > Limits.STEPS) {
                throw new Misfit(Message.of("reading.no-row-or-column", Unreadable.quote(token.text())));
            }
            add(Integer.parseInt(word.substring(start, at)), inPair);
            join = at < word.length() ? Join.LINK : join;
        }
    }

    private void add(int number, boolean inPair) {
        if (columnComesFirst && axis == Axis.EITHER) {
            axis = places.size() % 2 == 0 ? Axis.COLUMN : Axis.ROW;
        }
        places.add(new Place(number, axis, inPair && join != Join.BREAK ? Join.LINK : join));
        join = Join.SPACE;
        axis = Axis.EITHER;
    }
}
