package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.messages.Message;

/** What an entry holds beyond its chosen answer, and whether that casts doubt on the choice. */
final class Remainder<V> {
    private final Gleaning<V> gleaning;
    private final Choice<V> choice;
    private final Form<V> form;
    private final Candidate<V> answer;
    private final boolean isList;

    Remainder(Gleaning<V> gleaning, Choice<V> choice) {
        this.gleaning = gleaning;
        this.choice = choice;
        form = gleaning.form();
        answer = choice.answers().get(0);
        isList = form.isPart(answer.value()) && !form.assumes(answer.value());
    }

    /** Whether numbers were passed over that could answer something else. */
    boolean hasNumbers() {
        return !unused(choice.lastLine(), true).isEmpty();
    }

    Optional<Message> doubt() {
        List<Phrase> unused = unused(isList ? Integer.MAX_VALUE : choice.lastLine(), false);
        if (answer.isAtLeast(Candidate.Standing.BARE) && !isList) {
            unused.removeIf(this::isWorking);
        }
        Optional<Phrase> passedOver =
                unused.stream().findFirst().or(choice.leavesOut() ? this::unvaluedName : this::itemInRemark);
        if (passedOver.isPresent()) {
            return Optional.of(
                    Message.of("reading.taken-as-remark", passedOver.get().quoted()));
        }
        boolean objects = isList
                && gleaning.clauses().stream()
                        .anyMatch(clause -> clause.phrase().has(this::isObjection));
        return objects ? Optional.of(Message.of("reading.all-items-taken")) : Optional.empty();
    }

    /** Beside a value that is plainly stated, a statement about something else is working. */
    private boolean isWorking(Phrase source) {
        Phrase subject = source.before(source.find(Token::isRelation));
        return !source.equals(answer.source()) && source.has(Token::isRelation) && !subject.has("->");
    }

    private boolean isObjection(Token word) {
        return word.isIn(Words.OBJECTIONS) && !gleaning.subject().isLabel(Phrase.of(List.of(word)));
    }

    /** A clause with a name whose value is taken to be 0. */
    private Optional<Phrase> unvaluedName() {
        Set<String> valued = answer.source().tokens().stream().map(Token::word).collect(Collectors.toSet());
        return gleaning.clauses().stream()
                .map(Clause::phrase)
                .filter(phrase -> phrase.has(word -> word.hasDigit() && form.knows(word) && !word.isIn(valued)))
                .findFirst();
    }

    private Optional<Phrase> itemInRemark() {
        return gleaning.candidates().stream()
                .filter(item -> form.isPart(answer.value())
                        && item.clause().isRemark()
                        && !choice.used().contains(item))
                .map(Candidate::source)
                .filter(Phrase::isEnclosed)
                .findFirst();
    }

    /** The runs with numbers that were not used, as far as some line. */
    private List<Phrase> unused(int lastLine, boolean afterthoughtsToo) {
        Set<Phrase> used = choice.used().stream().map(Candidate::source).collect(Collectors.toSet());
        List<Phrase> unused = new ArrayList<>();
        for (Candidate<V> candidate : gleaning.candidates()) {
            boolean mayBeItem =
                    form.isPart(candidate.value()) && !candidate.island().isTally();
            if (!used.contains(candidate.source()) && counts(candidate.island(), afterthoughtsToo || mayBeItem)) {
                unused.add(candidate.source());
            }
        }
        boolean hasItems = choice.used().stream().anyMatch(each -> form.isPart(each.value()));
        for (Gleaning.Leftover leftover : gleaning.leftovers()) {
            // In a list, an afterthought with a comma in it may run on into the next item.
            boolean runsOn = hasItems && leftover.island().math().trimmed().find(Token::separates) >= 0;
            if (counts(leftover.island(), afterthoughtsToo || runsOn)) {
                unused.add(leftover.source());
            }
        }
        unused.removeIf(source -> !source.has(Token::hasDigit) || source.first().line() > lastLine);
        return unused;
    }

    private static boolean counts(Island island, boolean afterthoughtsToo) {
        return !island.clause().isRemark() && (afterthoughtsToo || !(island.isAfterthought() || island.isTally()));
    }
}
