package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Unreadable;

/** Goes through an entry's clauses, and gathers each phrase that has a shape and each that does not. */
final class Gleaning<V> {
    /** A run of mathematics that does not have the shape. */
    record Leftover(Phrase source, Island island, Misfit misfit) {}

    private final Form<V> form;
    private final Subject subject;
    private final List<Clause> clauses;
    private final IdentityHashMap<Clause, Integer> places = new IdentityHashMap<>();
    private final IdentityHashMap<Clause, List<Candidate<V>>> byClause = new IdentityHashMap<>();
    private final List<Candidate<V>> candidates = new ArrayList<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final List<Leftover> wholes = new ArrayList<>();

    Gleaning(Form<V> form, Subject subject, List<Clause> clauses) {
        this.form = form;
        this.subject = subject;
        this.clauses = clauses;
        for (Clause clause : clauses) {
            places.put(clause, places.size());
            for (Island island : Island.in(clause, form::knows)) {
                // The slash of "83/week" belongs to the unit.
                Phrase math = island.math();
                boolean hasRate = math.last().is("/") && island.rest().first().isWord();
                take(hasRate ? math.before(math.size() - 1) : math, island, true, true, 0);
            }
        }
    }

    Form<V> form() {
        return form;
    }

    Subject subject() {
        return subject;
    }

    List<Clause> clauses() {
        return clauses;
    }

    int placeOf(Clause clause) {
        return places.getOrDefault(clause, 0);
    }

    List<Candidate<V>> candidatesIn(Clause clause) {
        return byClause.getOrDefault(clause, List.of());
    }

    /** Whether a clause offers a second answer. The "or" of a sentence about something else offers none. */
    boolean isHedge(Clause clause) {
        if (clause.role() != Clause.Role.OFFER || !clause.opener().isIn(Words.HEDGES)) {
            return false;
        }
        Clause before = clauses.get(Math.max(0, placeOf(clause) - 1));
        if (!clause.opener().is("or") || before.role() == Clause.Role.OFFER) {
            return true;
        }
        return candidatesIn(before).stream()
                .anyMatch(other -> other.isAtLeast(Candidate.Standing.COUNTING) || other.equals(candidates.get(0)));
    }

    List<Candidate<V>> candidates() {
        return candidates;
    }

    List<Leftover> leftovers() {
        return leftovers;
    }

    /** Why the run that looks most like an answer is none. */
    Optional<Misfit> likeliestFault() {
        return wholes.stream()
                .filter(each -> !each.island().clause().isRemark())
                .max(Comparator.comparingInt(each -> each.source().count(Token::hasDigit)))
                .map(each -> each.misfit().at(each.source().first().line()));
    }

    private void take(Phrase run, Island island, boolean opens, boolean closes, int depth) {
        Phrase piece = bare(run);
        if (piece.isEmpty()) {
            return;
        }
        try {
            Working<V> working = Working.read(piece, form, subject);
            Candidate<V> candidate = Candidate.of(working, piece, island, opens, closes, subject);
            candidates.add(candidate);
            byClause.computeIfAbsent(island.clause(), any -> new ArrayList<>()).add(candidate);
            if (working.unread()) {
                leftovers.add(
                        new Leftover(piece, island, new Misfit(Message.of("reading.no-final-value", piece.quoted()))));
            }
        } catch (Unreadable inDoubt) {
            if (!island.clause().isRemark() && !island.isAfterthought()) {
                throw inDoubt;
            }
            leftovers.add(new Leftover(piece, island, new Misfit(inDoubt.says())));
        } catch (Misfit misfit) {
            if (depth == 0) {
                wholes.add(new Leftover(piece, island, misfit));
            }
            List<Phrase> pieces = depth > Limits.NESTING ? List.of() : piecesOf(piece);
            if (pieces.isEmpty()) {
                leftovers.add(new Leftover(piece, island, misfit));
            }
            for (int i = 0; i < pieces.size(); i++) {
                take(pieces.get(i), island, opens && i == 0, closes && i == pieces.size() - 1, depth + 1);
            }
        }
    }

    private List<Phrase> piecesOf(Phrase run) {
        List<Phrase> pieces = Pieces.of(run, form.height());
        if (!pieces.isEmpty() || !form.isCompact()) {
            return pieces;
        }
        List<Phrase> compact = Pieces.ofCompact(run.unwrapped());
        boolean allFit = compact.stream()
                .allMatch(piece -> Misfit.unless(() -> form.parse(piece)).isPresent());
        return allFit ? compact : List.of();
    }

    /** Without punctuation, emphasis, or a dash or arrow that leads to a remark. */
    static Phrase bare(Phrase run) {
        Phrase piece = run.trimmed();
        while (piece.last().isOneOf("-<:*")
                && piece.size() > 1
                && (!piece.last().isTight()
                        || !piece.last().is("*")
                        || !piece.get(piece.size() - 2).isWord())) {
            piece = piece.before(piece.size() - 1).trimmed();
        }
        return piece.first().is("*") ? piece.after(0) : piece;
    }
}
