package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Unreadable;

/**
 * Finds the value of a shape among the words of an entry. It takes the value that the entry states, and passes over
 * working and remarks. A remark that takes the value back, or that offers another, is never passed over.
 */
final class Search<V> {
    /** After these, any value is a second answer. After "also" or "should", only one that is plainly stated is. */
    static final Set<String> HEDGES =
            Words.set("or maybe perhaps possibly probably alternatively actually wait oops sorry no except");

    private static final Set<String> OPEN_ENDS = Words.set("more less so higher lower above below not something");
    private static final Set<String> OBJECTIONS = Words.set("infeasible outside rejected discard discarded invalid");

    private final Form<V> form;
    private final Subject subject;
    private final List<Candidate<V>> used = new ArrayList<>();
    private List<Clause> clauses = List.of();
    private boolean hedged;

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
        clauses = Clauses.of(entry, form::knows);
        Gleaning<V> gleaning = new Gleaning<>(form, subject, clauses);
        List<Candidate<V>> answers = agreed(strongest(withPartsJoined(promoted(gleaning.candidates()))));
        if (answers.isEmpty()) {
            throw noValue(whole, gleaning);
        }
        used.forEach(this::refuseIfTakenBack);
        refuseOpenOffers(gleaning);
        refuseBrokenItems(gleaning);
        List<Understood.Value<V>> values = new ArrayList<>();
        for (Candidate<V> answer : answers) {
            values.add(valueOf(answer.value(), answer.source(), answer.standing() == Candidate.Standing.NAMED));
        }
        int lastLine =
                values.stream().mapToInt(Understood.Value::lastLine).max().orElseThrow();
        List<Phrase> spare = spare(gleaning, lastLine, true);
        if (form.assumes(answers.get(0).value()) && !form.isWhole(answers.get(0).value())) {
            refuseLeftovers(gleaning, lastLine);
        }
        return new Understood<>(values, hedged, doubt(gleaning, answers.get(0), lastLine), !spare.isEmpty());
    }

    private Understood.Value<V> valueOf(V value, Phrase source, boolean named) {
        // The entries of a step share their names, so those tell nothing.
        boolean tells = form.namesItself(value, source) && !(subject.key().repeated() && form.assumes(value));
        return Understood.Value.of(value, source, () -> form.show(value), named).telling(tells);
    }

    /** The candidates that may be the answer. A value after "or" counts as much as the one before it. */
    private List<Candidate<V>> promoted(List<Candidate<V>> all) {
        List<Candidate<V>> kept = new ArrayList<>();
        for (Candidate<V> candidate : all) {
            if (candidate.island().isDenied()
                    || (form.isFaint(candidate.value(), candidate.source()) && all.size() > 1)) {
                continue;
            }
            if (candidate.clause().opener().is("except") && kept.isEmpty()) {
                throw new Unreadable(
                        candidate.source().first().line(),
                        "this says what the answer leaves out; give the answer itself");
            }
            if (isHedge(candidate.clause(), all)) {
                hedged |= !kept.isEmpty();
                kept.add(candidate.with(candidate.value(), candidate.source(), Candidate.Standing.NAMED));
            } else if (!candidate.clause().isRemark() || isOwnRemark(candidate, kept) || isOnlyResult(candidate, all)) {
                hedged |= candidate.clause().isRemark() && !kept.isEmpty();
                kept.add(candidate);
            }
        }
        return kept;
    }

    private boolean isHedge(Clause clause, List<Candidate<V>> all) {
        if (clause.role() != Clause.Role.OFFER || !clause.opener().isIn(HEDGES)) {
            return false;
        }
        // The "or" of a sentence about something else offers nothing.
        Clause before = clauses.get(Math.max(0, clauses.indexOf(clause) - 1));
        return !clause.opener().is("or")
                || before.role() == Clause.Role.OFFER
                || all.stream()
                        .anyMatch(other -> other.clause().equals(before)
                                && (other.isAtLeast(Candidate.Standing.COUNTING) || other.equals(all.get(0))));
    }

    /** As in "subtract t d, which gives (0, 1)". */
    private boolean isOnlyResult(Candidate<V> candidate, List<Candidate<V>> all) {
        Token opener = candidate.clause().opener();
        boolean states = opener.word().startsWith("giv")
                || (opener.is("which") && candidate.island().lead().folded().equals("is"));
        return states && all.size() == 1;
    }

    /** A remark that names the entry gives a value for it, and so does one that goes on with named values. */
    private boolean isOwnRemark(Candidate<V> candidate, List<Candidate<V>> earlier) {
        if (earlier.isEmpty()) {
            // "When b1 = 1 the value is 41" has no comma to end its condition.
            return clauses.size() == 1 && candidate.standing() == Candidate.Standing.NAMED;
        }
        if (form.isPart(candidate.value())) {
            return form.assumes(candidate.value()) && earlier.stream().allMatch(other -> form.isPart(other.value()));
        }
        return candidate.standing() == Candidate.Standing.NAMED
                && (candidate.source().find(Working::isSign) >= 0
                        || candidate.island().lead().has(word -> word.isIn(Words.COPULAS)));
    }

    /** The parts of a list become one candidate, in the place of the first. */
    private List<Candidate<V>> withPartsJoined(List<Candidate<V>> candidates) {
        List<Candidate<V>> joined = new ArrayList<>();
        int place = -1;
        for (Candidate<V> next : candidates) {
            if (!form.isPart(next.value())) {
                joined.add(next);
                continue;
            }
            if (place >= 0 && next.clause().opener().isIn(HEDGES) && !form.assumes(next.value())) {
                throw new Unreadable(
                        next.source().first().line(),
                        "cannot tell what "
                                + Unreadable.quote(next.clause().opener().text())
                                + " does to the list; give only the items that belong in it");
            }
            if (place < 0) {
                place = joined.size();
                boolean isWhole = form.assumes(next.value()) && !next.isAtLeast(Candidate.Standing.BARE);
                joined.add(isWhole ? next.with(next.value(), next.source(), Candidate.Standing.BARE) : next);
                used.add(next);
            } else if (belongsToList(next, joined.get(place))) {
                Candidate<V> first = joined.get(place);
                Phrase source = Phrase.ofLines(List.of(first.source(), next.source()));
                joined.set(place, first.with(form.join(first.value(), next.value()), source, first.standing()));
                used.add(next);
            }
        }
        return joined;
    }

    /** A sentence below a list may mention one of its items, or something else. */
    private boolean belongsToList(Candidate<V> item, Candidate<V> list) {
        if (form.assumes(item.value()) || item.standing() == Candidate.Standing.NAMED) {
            return true;
        }
        Island island = item.island();
        boolean isLooser = list.source().first().is("{")
                && !item.source().first().opens()
                && item.standing() == Candidate.Standing.MENTIONED;
        if (isLooser
                || island.rest().first().isIn(Words.COPULAS)
                        && (island.math().first().line() > list.source().last().line() || isObjectedTo(island))) {
            return false;
        }
        if (item.source().size() == 1
                && item.standing() == Candidate.Standing.MENTIONED
                && island.lead().last().word().length() > 5) {
            // "capacity 13" and "length 5" measure the list.
            return false;
        }
        boolean isSentence = !island.lead().hasOnly(word -> word.isIn(Words.SEQUELS) || word.isIn(Words.NEUTRAL))
                || island.lead().has(word -> word.isIn(Words.COPULAS));
        boolean isBelow = island.math().first().line() > list.source().last().line();
        return !island.isAfterthought()
                && !(isBelow && isSentence && !island.math().first().is(":"));
    }

    /** As in "(7, 4) is outside the region". */
    private boolean isObjectedTo(Island island) {
        Phrase words = island.rest().before(island.rest().find(token -> token.separates() || token.hasDigit()));
        words = words.isEmpty() ? island.rest() : words;
        return !subject.endsLead(words) && words.has(word -> word.isIn(Words.NEGATIONS) || word.isIn(OBJECTIONS));
    }

    private List<Candidate<V>> strongest(List<Candidate<V>> candidates) {
        if (candidates.size() <= 1) {
            return candidates;
        }
        Candidate<V> opening = candidates.get(0);
        Candidate<V> closing = candidates.get(candidates.size() - 1);
        if (opening.standing() == Candidate.Standing.COUNTING
                && closing.island().rest().isEmpty()
                && !closing.island().isAfterthought()) {
            // In "7 moves and one more = 8" the first value is working. In "x1 is small, so better x3" it may be.
            if (closing.source().first().is("=") && closing.island().trailing() && candidates.size() == 2) {
                return List.of(closing);
            }
            if (closing.clause().role() == Clause.Role.RESULT
                    && closing.standing() == Candidate.Standing.MENTIONED
                    && !(form instanceof NumberForm)) {
                return List.of(opening, closing);
            }
        }
        boolean hasNamed = candidates.stream().anyMatch(each -> each.standing() == Candidate.Standing.NAMED);
        List<Candidate<V>> stated = new ArrayList<>();
        for (Candidate<V> each : candidates) {
            // In "2 pivots give z = 23" the first number counts something else, but in "23 at (2, 3)" it does not.
            Token next = each.island().rest().first();
            boolean isParallel = form.isCompact()
                    && next.isIn(Words.PREPOSITIONS)
                    && !next.is("of")
                    && each.island().math().first().separates();
            boolean isFirst = each.standing() == Candidate.Standing.COUNTING
                    && (each.equals(candidates.get(0)) || isItem(each, candidates.get(0)) || isParallel)
                    && (!hasNamed || hedged || next.isIn(Words.PREPOSITIONS) || next.isIn(Words.NEUTRAL));
            // Of "C1 = ..., C2 = ...", only the first follows the words that name them all.
            boolean isFurtherStep = subject.key().repeated()
                    && each.standing() == Candidate.Standing.OF_ANOTHER_NAME
                    && !stated.isEmpty()
                    && stated.get(0).island().equals(each.island());
            isFurtherStep |= subject.key().repeated()
                    && !form.assumes(each.value())
                    && form.namesItself(each.value(), each.source());
            if (isFirst || isFurtherStep || each.isAtLeast(Candidate.Standing.BARE)) {
                stated.add(each);
            }
        }
        if (!stated.isEmpty()) {
            return stated;
        }
        Candidate.Standing best = Collections.max(candidates, Comparator.comparing(Candidate::standing))
                .standing();
        List<Candidate<V>> tied =
                candidates.stream().filter(each -> each.standing() == best).toList();
        Candidate<V> last = tied.get(tied.size() - 1);
        return last.clause().role() == Clause.Role.RESULT ? List.of(last) : tied;
    }

    /** Whether a value is another of the same kind as the first: "23 dollars, 24 dollars", or one in its island. */
    private boolean isItem(Candidate<V> value, Candidate<V> first) {
        if (value.island().rest().first().isIn(Words.COPULAS) && first.source().isEnclosed()) {
            return false;
        }
        return value.island().equals(first.island())
                || value.island()
                        .rest()
                        .first()
                        .is(first.island().rest().first().word());
    }

    /** One candidate for each different value. */
    private List<Candidate<V>> agreed(List<Candidate<V>> stated) {
        List<Candidate<V>> different = new ArrayList<>();
        for (Candidate<V> next : stated) {
            used.add(next);
            int last = different.size() - 1;
            // A step may well repeat the one before it.
            boolean isNextStep = last >= 0
                    && subject.key().repeated()
                    && !hedged
                    && next.standing() == Candidate.Standing.BARE
                    && next.clause().role() == Clause.Role.MAIN
                    && !form.isPart(next.value());
            Optional<V> same = last < 0 || isNextStep
                    ? Optional.empty()
                    : form.same(different.get(last).value(), next.value());
            if (same.isEmpty()) {
                different.add(next);
            } else {
                Candidate<V> earlier = different.get(last);
                Phrase source = Phrase.ofLines(List.of(earlier.source(), next.source()));
                Candidate.Standing standing = earlier.isAtLeast(next.standing()) ? earlier.standing() : next.standing();
                different.set(last, earlier.with(same.get(), source, standing));
            }
        }
        return different;
    }

    private void refuseIfTakenBack(Candidate<V> answer) {
        Island island = answer.island();
        int line = answer.source().last().line();
        Token before = island.lead().tokens().stream()
                .filter(word -> word.isIn(Words.MODIFIERS))
                .findFirst()
                .orElse(Token.END);
        Token after =
                island.math().last().separates() ? Token.END : island.rest().first();
        boolean startsRange =
                form.isCompact() && after.is("to") && island.rest().get(1).isNumber();
        boolean countsMore = after.is("more")
                && island.rest().get(1).isWord()
                && !island.rest().get(1).is("than");
        if (!before.isEnd() || startsRange || (after.isIn(Words.TRAILING_MODIFIERS) && !countsMore)) {
            throw new Unreadable(
                    line,
                    "cannot tell what " + Unreadable.quote((before.isEnd() ? after : before).text()) + " does to "
                            + answer.source().quoted() + "; give the value itself, with its sign");
        }
        List<Phrase> following = new ArrayList<>(List.of(island.rest()));
        for (Clause clause : clauses.subList(clauses.indexOf(answer.clause()) + 1, clauses.size())) {
            if (clause.phrase().first().line() <= line + 1) {
                following.add(clause.phrase());
            }
        }
        if (following.stream().anyMatch(subject::isDeniedBy)) {
            throw new Unreadable(
                    line, "the words after " + answer.source().quoted() + " seem to take it back; keep one answer");
        }
    }

    /** As in "23 or more", and where the second answer is mistyped. */
    private void refuseOpenOffers(Gleaning<V> gleaning) {
        for (Clause clause : clauses) {
            Phrase offer = clause.phrase();
            boolean hasCandidate = gleaning.candidates().stream()
                    .anyMatch(each -> each.clause().equals(clause));
            boolean isOpen = offer.has(Token::isNumber)
                    || offer.first().isIn(OPEN_ENDS)
                    || (offer.isEmpty() && clause.opener().is("or"));
            if (isOpen && !hasCandidate && isHedge(clause, gleaning.candidates())) {
                throw new Unreadable(
                        clause.opener().line(),
                        Unreadable.quote(clause.opener().text() + " " + offer.text())
                                + " offers a second answer; give only one");
            }
        }
    }

    /** In the midst of a list, what looks like an item and is none is a slip of the pen, and no remark. */
    private void refuseBrokenItems(Gleaning<V> gleaning) {
        for (Gleaning.Leftover leftover : gleaning.leftovers()) {
            Phrase source = leftover.source();
            boolean isAmongItems = used.stream()
                    .anyMatch(item -> form.isPart(item.value())
                            && item.island().equals(leftover.island())
                            && item.source().isEnclosed());
            if (isAmongItems && source.isEnclosed() && source.has(Token::isNumber) && !source.has(Token::isRelation)) {
                throw leftover.misfit().at(source.first().line());
            }
        }
    }

    /** What was not read may be the very value that would otherwise be taken for granted. */
    private void refuseLeftovers(Gleaning<V> gleaning, int lastLine) {
        for (Gleaning.Leftover leftover : gleaning.leftovers()) {
            Phrase source = leftover.source();
            boolean isOfAnother = source.get(1).is("=") && !source.first().hasDigit() && !form.knows(source.first());
            boolean isValue = source.has(Token::isNumber) && !source.has(Token::isInequality) && !isOfAnother;
            boolean isBelow =
                    source.first().line() > lastLine && leftover.island().isTally();
            if (isValue
                    && !isBelow
                    && !leftover.island().clause().isRemark()
                    && source.first().line() <= lastLine + 1) {
                throw leftover.misfit().at(source.first().line());
            }
        }
    }

    /** The runs with numbers that were not used, as far as the value's last line. */
    private List<Phrase> spare(Gleaning<V> gleaning, int lastLine, boolean remarksToo) {
        List<Phrase> spare = new ArrayList<>();
        for (Candidate<V> candidate : gleaning.candidates()) {
            boolean isItem = form.isPart(candidate.value());
            if (!used.contains(candidate)
                    && isSpare(
                            candidate.island(),
                            remarksToo || (isItem && !candidate.island().isTally()))) {
                spare.add(candidate.source());
            }
        }
        spare.removeIf(source -> used.stream().anyMatch(each -> each.source().equals(source)));
        for (Gleaning.Leftover leftover : gleaning.leftovers()) {
            // In a list, an afterthought with a comma in it may run on into the next item.
            boolean runsOn = used.stream().anyMatch(each -> form.isPart(each.value()))
                    && leftover.island().math().trimmed().find(Token::separates) >= 0;
            if (isSpare(leftover.island(), remarksToo || runsOn)) {
                spare.add(leftover.source());
            }
        }
        spare.removeIf(source -> !source.has(Token::hasDigit) || source.first().line() > lastLine);
        return spare;
    }

    private static boolean isSpare(Island island, boolean afterthoughtsToo) {
        return !island.clause().isRemark() && (afterthoughtsToo || !(island.isAfterthought() || island.isTally()));
    }

    private Optional<String> doubt(Gleaning<V> gleaning, Candidate<V> answer, int lastLine) {
        boolean isList = form.isPart(answer.value()) && !form.assumes(answer.value());
        List<Phrase> spare = spare(gleaning, isList ? Integer.MAX_VALUE : lastLine, false);
        if (answer.isAtLeast(Candidate.Standing.BARE) && !isList) {
            // Beside a value that is plainly stated, a statement about something else is working.
            spare.removeIf(source -> !source.equals(answer.source())
                    && source.has(Token::isRelation)
                    && !source.before(source.find(Token::isRelation)).has(token -> token.is("->")));
        }
        if (!spare.isEmpty()) {
            return Optional.of(spare.get(0).quoted() + " was taken for a remark");
        }
        Optional<Phrase> unused = unusedItem(gleaning, answer);
        if (unused.isPresent()) {
            return Optional.of(unused.get().quoted() + " was taken for a remark");
        }
        boolean objects = isList
                && clauses.stream()
                        .anyMatch(clause -> clause.phrase()
                                .has(word -> word.isIn(OBJECTIONS) && !subject.isLabel(Phrase.of(List.of(word)))));
        return objects ? Optional.of("every item was taken to belong in the list") : Optional.empty();
    }

    /** Among the remarks, a further item of a list, or a name whose value is taken to be 0. */
    private Optional<Phrase> unusedItem(Gleaning<V> gleaning, Candidate<V> answer) {
        if (form.assumes(answer.value()) && !form.isWhole(answer.value())) {
            return clauses.stream()
                    .map(Clause::phrase)
                    .filter(phrase -> phrase.has(word -> word.hasDigit()
                            && form.knows(word)
                            && !answer.source().has(own -> own.is(word.word()))))
                    .findFirst();
        }
        return gleaning.candidates().stream()
                .filter(item -> form.isPart(answer.value())
                        && item.clause().isRemark()
                        && item.source().isEnclosed()
                        && !used.contains(item))
                .map(Candidate::source)
                .findFirst();
    }

    private Misfit noValue(Phrase whole, Gleaning<V> gleaning) {
        for (Candidate<V> candidate : gleaning.candidates()) {
            if (candidate.island().isDenied() && !candidate.clause().isRemark()) {
                return new Misfit(whole.quoted() + " says only what the answer is not");
            }
        }
        // One stray word among numbers is a slip of the pen, which the grammar can name.
        boolean hasOneWord = whole.count(token -> token.isWord() && !token.isSymbolic() && !form.knows(token)) == 1;
        Optional<Misfit> fault = hasOneWord && whole.isEnclosed() ? Optional.empty() : gleaning.likeliestFault();
        try {
            if (fault.isEmpty() && whole.has(Token::hasDigit)) {
                form.parse(whole);
            }
        } catch (Misfit misfit) {
            return misfit;
        }
        return fault.orElseGet(() -> new Misfit("cannot find the answer in " + whole.quoted()));
    }
}
