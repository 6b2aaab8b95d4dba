package pivotlab.answer;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Refuses a chosen answer if the words round it change it, take it back, or leave it open. */
final class Refusals<V> {
    private static final Set<String> OPEN_ENDS = Words.set("more less so higher lower above below not something");

    private final Gleaning<V> gleaning;
    private final Choice<V> choice;
    private final Form<V> form;

    Refusals(Gleaning<V> gleaning, Choice<V> choice) {
        this.gleaning = gleaning;
        this.choice = choice;
        form = gleaning.form();
    }

    void check() {
        List<Clause> denials = gleaning.clauses().stream()
                .filter(clause -> gleaning.subject().isDeniedBy(clause.phrase()))
                .toList();
        for (Candidate<V> answer : choice.used()) {
            refuseIfChanged(answer);
            refuseIfTakenBack(answer, denials);
        }
        gleaning.clauses().forEach(this::refuseIfOpenOffer);
        refuseBrokenItems();
        if (choice.leavesOut()) {
            gleaning.leftovers().forEach(this::refuseIfUnreadValue);
        }
    }

    /** As in "loses 23", "23 squared" and "23 to 30". */
    private void refuseIfChanged(Candidate<V> answer) {
        Island island = answer.island();
        Token after =
                island.math().last().separates() ? Token.END : island.rest().first();
        Token next = island.rest().get(1);
        boolean startsRange = form.isCompact() && after.is("to") && next.isNumber();
        boolean countsMore = after.is("more") && next.isWord() && !next.is("than");
        boolean isChangedAfter = startsRange || (after.isIn(Words.TRAILING_MODIFIERS) && !countsMore);
        Token modifier = island.lead().tokens().stream()
                .filter(word -> word.isIn(Words.MODIFIERS))
                .findFirst()
                .orElse(isChangedAfter ? after : Token.END);
        if (!modifier.isEnd()) {
            throw new Unreadable(
                    answer.source().last().line(),
                    Message.of(
                            "reading.unclear-word-at-value",
                            Unreadable.quote(modifier.text()),
                            answer.source().quoted()));
        }
    }

    private void refuseIfTakenBack(Candidate<V> answer, List<Clause> denials) {
        int line = answer.source().last().line();
        Predicate<Clause> follows = denial -> gleaning.placeOf(denial) > gleaning.placeOf(answer.clause())
                && denial.phrase().first().line() <= line + 1;
        if (gleaning.subject().isDeniedBy(answer.island().rest())
                || denials.stream().anyMatch(follows)) {
            throw new Unreadable(
                    line, Message.of("reading.value-taken-back", answer.source().quoted()));
        }
    }

    /** As in "23 or more", and where the second answer is mistyped. */
    private void refuseIfOpenOffer(Clause clause) {
        Phrase offer = clause.phrase();
        boolean isOpen = offer.has(Token::isNumber)
                || offer.first().isIn(OPEN_ENDS)
                || (offer.isEmpty() && clause.opener().is("or"));
        if (isOpen && gleaning.candidatesIn(clause).isEmpty() && gleaning.isHedge(clause)) {
            throw new Unreadable(
                    clause.opener().line(),
                    Message.of(
                            "reading.second-offer",
                            Unreadable.quote(clause.opener().text() + " " + offer.text())));
        }
    }

    /** In the midst of a list, what looks like an item and is none is a slip of the pen, and no remark. */
    private void refuseBrokenItems() {
        Set<Island> lists = choice.used().stream()
                .filter(item -> form.isPart(item.value()) && item.source().isEnclosed())
                .map(Candidate::island)
                .collect(Collectors.toSet());
        for (Gleaning.Leftover leftover : gleaning.leftovers()) {
            Phrase source = leftover.source();
            boolean looksLikeItem =
                    source.isEnclosed() && source.has(Token::isNumber) && !source.has(Token::isRelation);
            boolean hasName = !leftover.island().lead().isEmpty()
                    && source.first().equals(leftover.island().math().first());
            if (looksLikeItem && !hasName && lists.contains(leftover.island())) {
                throw leftover.misfit().at(source.first().line());
            }
        }
    }

    /** What was not read may be the very value that would otherwise be taken to be 0. */
    private void refuseIfUnreadValue(Gleaning.Leftover leftover) {
        Phrase source = leftover.source();
        boolean isOfAnother = source.get(1).is("=") && !source.first().hasDigit() && !form.knows(source.first());
        boolean isValue = source.has(Token::isNumber) && !source.has(Token::isInequality) && !isOfAnother;
        int reach = choice.lastLine() + (leftover.island().isTally() ? 0 : 1);
        if (isValue && !leftover.island().clause().isRemark() && source.first().line() <= reach) {
            throw leftover.misfit().at(source.first().line());
        }
    }
}
