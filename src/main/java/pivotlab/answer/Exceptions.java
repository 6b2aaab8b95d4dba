package pivotlab.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.messages.Message;
import pivotlab.syntax.Line;
import pivotlab.syntax.Unreadable;

/** Spells out a list that is given by what it lacks: "all points except 2 and 7". */
final class Exceptions {
    private static final Set<String> ALL = Words.set("all every everything each");
    private static final Set<String> BUT = Words.set("except but excluding besides apart other");
    private static final Set<String> IDLE = Words.set("the of from than for");

    private Exceptions() {}

    /**
     * @param members every item, as it is written
     * @param member the position among them that a token names
     * @param isNoun whether a word says what the items are
     */
    static Phrase spelledOut(
            Phrase entry, List<String> members, Function<Token, Optional<Integer>> member, Predicate<Token> isNoun) {
        int all = entry.find(token -> token.isIn(ALL));
        int but = all + 1;
        while (all >= 0
                && (isNoun.test(entry.get(but))
                        || entry.get(but).is("the")
                        || entry.get(but).is("of")
                        || entry.get(but).is(","))) {
            but++;
        }
        if (all < 0 || !entry.get(but).isIn(BUT)) {
            return entry;
        }
        Set<Integer> lacking = new HashSet<>();
        int end = but + 1;
        for (int at = end; at < entry.size() && !entry.get(at).isLineEnd(); at++) {
            Token token = entry.get(at);
            Optional<Integer> named = member.apply(token);
            boolean isLink = token.separates() || token.isOneOf("{}") || token.isIn(IDLE) || isNoun.test(token);
            if (named.isEmpty() && !isLink) {
                break;
            }
            named.ifPresent(lacking::add);
            end = named.isPresent() || token.is("}") ? at + 1 : end;
        }
        if (lacking.isEmpty()
                || entry.get(end).isOneOf("-")
                || entry.get(end).isDots()
                || entry.get(end).is("to")) {
            throw new Unreadable(
                    Message.of("reading.unclear-exception", entry.after(all - 1).quoted()));
        }
        String rest = IntStream.range(0, members.size())
                .filter(index -> !lacking.contains(index))
                .mapToObj(members::get)
                .collect(Collectors.joining(", ", "{", "}"));
        Phrase list = Tokenizer.of(new Line(entry.get(all).line(), "", rest));
        return entry.before(all).plus(list).plus(entry.after(end - 1));
    }
}
