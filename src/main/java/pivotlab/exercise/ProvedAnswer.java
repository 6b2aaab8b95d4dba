package pivotlab.exercise;

import java.util.Optional;
import java.util.function.Function;
import pivotlab.math.Rational;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Passage;
import pivotlab.syntax.WordReader;

/**
 * A yes or no for which each answer has its own kind of proof. The proof is the work.
 *
 * @param property a word that also means yes, such as "inside"
 * @param fact the truth as a sentence
 */
public record ProvedAnswer(Key question, String property, boolean truth, String fact) {
    /** An entry that would prove one of the answers, and how to read and judge it. */
    public record Proof(Key key, Function<Passage, Judgement> judge) {
        private boolean isOffered(Marking marking) {
            return marking.entries(key).stream().anyMatch(entry -> !WordReader.saysNone(entry.passage()));
        }
    }

    public Marks mark(Marking marking, Proof ofYes, Proof ofNo) {
        Optional<Answer<Boolean>> claim = marking.single(question, passage -> WordReader.yesOrNo(passage, property));
        Rational work = Rational.ZERO;
        Optional<Proof> proof = choose(marking, claim.map(Answer::value), ofYes, ofNo);
        if (proof.isPresent()) {
            work = marking.single(proof.get().key(), proof.get().judge())
                    .map(answer ->
                            marking.record(answer.entry(), answer.value()).credit())
                    .orElse(Rational.ZERO);
        }
        boolean evidence = work.signum() > 0;
        Rational conclusion = claim.map(answer -> marking.record(answer.entry(), judge(answer.value(), evidence))
                        .credit())
                .orElse(Rational.ZERO);
        Marks marks = new Marks(work, conclusion);
        return evidence ? marks : marks.asBareAnswer();
    }

    /** The proof that was offered. Of two, the one that goes with the claim, so that offering both gains nothing. */
    private Optional<Proof> choose(Marking marking, Optional<Boolean> claim, Proof ofYes, Proof ofNo) {
        boolean both = ofYes.isOffered(marking) && ofNo.isOffered(marking);
        if (!both && (ofYes.isOffered(marking) || ofNo.isOffered(marking))) {
            return Optional.of(ofYes.isOffered(marking) ? ofYes : ofNo);
        }
        String rule =
                "Give `" + ofYes.key().name() + ":` for yes, or `" + ofNo.key().name() + ":` for no.";
        Proof due = claim.orElse(true) ? ofYes : ofNo;
        if (!both) {
            marking.missing(due.key(), Optional.of(Mistake.UNSUPPORTED), "There is no proof. " + rule);
            return Optional.empty();
        }
        Entry other =
                marking.entries(claim.orElse(true) ? ofNo.key() : ofYes.key()).get(0);
        if (claim.isEmpty()) {
            marking.unreadable(other, "There are proofs of both answers. " + rule);
            return Optional.empty();
        }
        marking.note(other.line(), "`" + other.key().name() + ":` belongs to the other answer and was not marked.");
        return Optional.of(due);
    }

    private Judgement judge(boolean claimed, boolean evidence) {
        if (claimed == truth) {
            return Judgement.correct(fact + (evidence ? "" : " Without a proof, this earns little."));
        }
        String message = evidence ? "Your own proof shows the opposite." : "No proof of this answer can be given.";
        return Judgement.wrong(Mistake.CONCLUSION, message).withCorrection(fact);
    }
}
