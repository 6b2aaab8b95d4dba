package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;

/**
 * Finds the value of a shape among the words of an entry. It takes the value that the entry states, and passes over
 * working and remarks. A remark that takes the value back, or that offers another, is never passed over.
 */
final class Search<V> {
    private final Form<V> form;
    private final Subject subject;

    Search(Form<V> form, Subject subject) {
        this.form = form;
        this.subject = subject;
    }

    Understood<V> in(Phrase entry) {
        Phrase whole = entry.trimmed();
        if (!Clauses.hasProse(whole, form::knows) && !whole.has(token -> token.isRelation() || token.is("->"))) {
            Optional<V> plain = Misfit.unless(() -> form.parse(whole));
            if (plain.isPresent()) {
                return Understood.of(valueOf(plain.get(), whole, false));
            }
        }
        Gleaning<V> gleaning = new Gleaning<>(form, subject, Clauses.of(entry, form::knows));
        Choice<V> choice = new Choice<>(gleaning);
        if (choice.answers().isEmpty()) {
            throw noValue(whole, gleaning);
        }
        new Refusals<>(gleaning, choice).check();
        List<Understood.Value<V>> values = new ArrayList<>();
        for (Candidate<V> answer : choice.answers()) {
            values.add(valueOf(answer.value(), answer.source(), answer.standing() == Candidate.Standing.NAMED));
        }
        Remainder<V> remainder = new Remainder<>(gleaning, choice);
        return new Understood<>(values, choice.isHedged(), remainder.doubt(), remainder.hasNumbers());
    }

    private Understood.Value<V> valueOf(V value, Phrase source, boolean named) {
        // The entries of a step share their names, so those tell nothing.
        boolean sharesNames = subject.key().repeated() && form.assumes(value);
        return Understood.Value.of(value, source, () -> form.show(value), named)
                .telling(!sharesNames && form.namesItself(value, source));
    }

    private Misfit noValue(Phrase whole, Gleaning<V> gleaning) {
        for (Candidate<V> candidate : gleaning.candidates()) {
            if (candidate.island().isDenied() && !candidate.clause().isRemark()) {
                return new Misfit(Message.of("reading.only-a-denial", whole.quoted()));
            }
        }
        // One stray word among numbers is a slip of the pen, which the grammar can name.
        boolean hasOneWord = whole.count(token -> token.isEnglish() && !form.knows(token)) == 1;
        Optional<Misfit> fault = hasOneWord && whole.isEnclosed() ? Optional.empty() : gleaning.likeliestFault();
        try {
            if (fault.isEmpty() && whole.has(Token::hasDigit)) {
                form.parse(whole);
            }
        } catch (Misfit misfit) {
            return misfit;
        }
        return fault.orElseGet(() -> new Misfit(Message.of("reading.no-answer", whole.quoted())));
    }
}
