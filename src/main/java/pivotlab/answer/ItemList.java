package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Unreadable;

/** Joins the items of a list that have words between them. */
final class ItemList<V> {
    private final Form<V> form;
    private final Subject subject;
    private final List<Candidate<V>> items = new ArrayList<>();
    private final List<Candidate<V>> joined = new ArrayList<>();

    /** Where the list stands among the candidates, once it has an item. */
    private int place = -1;

    ItemList(Form<V> form, Subject subject, List<Candidate<V>> candidates) {
        this.form = form;
        this.subject = subject;
        candidates.forEach(this::add);
    }

    List<Candidate<V>> items() {
        return items;
    }

    /** The candidates, with the whole list in the place of its first item. */
    List<Candidate<V>> withItemsJoined() {
        return joined;
    }

    private void add(Candidate<V> next) {
        if (!form.isPart(next.value())) {
            joined.add(next);
            return;
        }
        boolean isNamedValue = form.assumes(next.value());
        if (place < 0) {
            place = joined.size();
            boolean isRaised = isNamedValue && !next.isAtLeast(Candidate.Standing.BARE);
            joined.add(isRaised ? next.with(next.value(), next.source(), Candidate.Standing.BARE) : next);
            items.add(next);
            return;
        }
        Token opener = next.clause().opener();
        if (opener.isIn(Words.HEDGES) && !isNamedValue) {
            throw new Unreadable(
                    next.source().first().line(),
                    Message.of("reading.unclear-word-in-list", Unreadable.quote(opener.text())));
        }
        Candidate<V> list = joined.get(place);
        if (isNamedValue || next.standing() == Candidate.Standing.NAMED || !isOnlyMentioned(next, list)) {
            if (items.size() > Limits.STEPS) {
                throw new Unreadable(Message.of("reading.list-too-long", Limits.STEPS));
            }
            joined.set(place, list.with(form.join(list.value(), next.value()), list.sourceWith(next), list.standing()));
            items.add(next);
        }
    }

    /** A remark, or a sentence below the list, may mention one of its items or something else. */
    private boolean isOnlyMentioned(Candidate<V> item, Candidate<V> list) {
        Island island = item.island();
        if (island.isAfterthought() || (item.standing() == Candidate.Standing.MENTIONED && isUnlike(item, list))) {
            return true;
        }
        boolean isBelow = island.math().first().line() > list.source().last().line();
        if (island.rest().first().isIn(Words.COPULAS) && (isBelow || isObjectedTo(island))) {
            return true;
        }
        boolean goesOn = island.lead().hasOnly(word -> word.isIn(Words.SEQUELS) || word.isIn(Words.NEUTRAL));
        boolean isSentence = !goesOn || island.lead().hasAny(Words.COPULAS);
        return isBelow && isSentence && !island.math().first().is(":");
    }

    /** A set in braces is whole, and the number of "capacity 13" measures the list. */
    private boolean isUnlike(Candidate<V> item, Candidate<V> list) {
        boolean isMeasure =
                item.source().size() == 1 && item.island().lead().last().word().length() > 5;
        return isMeasure
                || (list.source().first().is("{") && !item.source().first().opens());
    }

    /** As in "(7, 4) is outside the region". */
    private boolean isObjectedTo(Island island) {
        int end = island.rest().find(token -> token.separates() || token.hasDigit());
        Phrase words = end > 0 ? island.rest().before(end) : island.rest();
        return !subject.endsLead(words) && (words.hasAny(Words.NEGATIONS) || words.hasAny(Words.OBJECTIONS));
    }
}
