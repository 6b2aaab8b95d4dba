package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;

/**
 * A yes or no with a different kind of proof for each. The proof is the work, and the word is the conclusion.
 *
 * @param fact the true answer as a sentence
 */
public record YesOrNo(Slot<Boolean> slot, boolean truth, Message fact, Proof ifYes, Proof ifNo) {
    /** The entry that proves one of the answers, and what marks it. A proof of the false answer is never near. */
    public record Proof(Key key, Supplier<Checked<?>> marker) {}

    /** The entry for the yes or no, where the property is the word that means yes, such as "perfect". */
    public static Slot<Boolean> slot(Key key, String property) {
        return new Slot<>(key, Shapes.yesOrNo(property));
    }

    public Marks mark(Marking marking) {
        Optional<Answer<Boolean>> claim = marking.single(slot);
        Checked<?> proof = markProof(marking, claim.map(Answer::value));
        return Checked.marks(List.of(proof), List.of(markClaim(marking, claim, proof)));
    }

    public Checked<Boolean> markClaim(Marking marking, Optional<Answer<Boolean>> claim, Checked<?> proof) {
        return new Checks(marking)
                .claim(claim)
                .is(truth)
                .restsOn(proof)
                .praise(fact)
                .hint(proof.isRight() ? Message.of("shared.proof-shows-opposite") : Message.of("shared.no-proof"))
                .correction(fact)
                .mark();
    }

    /** Marks one proof: the only one given, or else that of the claim, so that giving both is no hedge. */
    public Checked<?> markProof(Marking marking, Optional<Boolean> claim) {
        boolean hasYes = marking.has(ifYes.key());
        boolean hasNo = marking.has(ifNo.key());
        if (claim.isEmpty() && hasYes && hasNo) {
            marking.unreadable(marking.entries(ifNo.key()).get(0), Message.of("shared.both-proofs"));
            return Checked.absent();
        }
        boolean yes = hasYes == hasNo ? claim.orElse(true) : hasYes;
        Proof chosen = yes ? ifYes : ifNo;
        Proof other = yes ? ifNo : ifYes;
        if (!hasYes && !hasNo) {
            // The message names both entries, since naming one could give the answer away.
            marking.missing(
                    chosen.key(),
                    Optional.of(Mistake.UNSUPPORTED),
                    Message.of(
                            "shared.proof-missing",
                            ifYes.key().name(),
                            ifNo.key().name()));
            return Checked.absent();
        }
        if (hasYes && hasNo) {
            marking.note(
                    marking.entries(other.key()).get(0).line(),
                    Message.of(
                            "shared.other-proof",
                            other.key().name(),
                            chosen.key().name()));
        }
        return chosen.marker().get();
    }
}
