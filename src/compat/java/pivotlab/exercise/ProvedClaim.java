package pivotlab.exercise;

import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Rational;
import pivotlab.syntax.Key;
import pivotlab.syntax.Passage;

/**
 * A yes or no with a different kind of proof for each. The proof is the work, and the word is the conclusion.
 *
 * @param property the word that means yes, such as "perfect"
 * @param fact the true answer as a sentence
 *
 * @deprecated types are marked through {@code pivotlab.marking}
 */
@Deprecated
public record ProvedClaim(Key key, String property, boolean truth, String fact, Proof ifYes, Proof ifNo) {
    /**
     * The entry that proves one of the answers.
     *
     * @param marker reads the entry and records its judgement; empty if it could not be read
     */
    public record Proof(Key key, Function<Marking, Optional<Judgement>> marker) {
        public static <T> Proof of(Key key, Function<Passage, T> reader, Function<T, Judgement> judge) {
            return new Proof(
                    key,
                    marking -> marking.single(key, reader)
                            .map(answer -> marking.record(answer.entry(), judge.apply(answer.value()))));
        }

        @API(status = API.Status.INTERNAL)
        public boolean isGiven(Marking marking) {
            return marking.has(key);
        }
    }

    /** Marks the word and the proof. */
    public Marks mark(Marking marking) {
        return mark(marking, Rational.ONE);
    }

    /** As {@link #mark}, where a proof with a flaw proves nothing, and so leaves at most half of the marks. */
    public Marks markStrictly(Marking marking) {
        return mark(marking, Rational.HALF);
    }

    private Marks mark(Marking marking, Rational mostIfFlawed) {
        Optional<Answer<Boolean>> claim = readClaim(marking);
        Optional<Judgement> proof = markProof(marking, claim.map(Answer::value));
        Rational work = proof.map(Judgement::credit).orElse(Rational.ZERO);
        Rational conclusion = claim.map(answer -> marking.record(answer.entry(), judge(answer.value(), work))
                        .credit())
                .orElse(Rational.ZERO);
        if (work.isZero()) {
            return new Marks(work, conclusion).asBareAnswer();
        }
        boolean sound =
                work.equals(Rational.ONE) || proof.flatMap(Judgement::mistake).equals(Optional.of(Mistake.TRANSPOSED));
        return new Marks(work, conclusion, sound ? Rational.ONE : mostIfFlawed);
    }

    public Optional<Answer<Boolean>> readClaim(Marking marking) {
        return marking.single(YesOrNo.slot(key, property));
    }

    /** Marks one proof: the only one given, or else that of the claim, so that giving both is no hedge. */
    public Optional<Judgement> markProof(Marking marking, Optional<Boolean> claim) {
        if (claim.isEmpty() && ifYes.isGiven(marking) && ifNo.isGiven(marking)) {
            marking.unreadable(
                    marking.entries(ifNo.key()).get(0),
                    "There are proofs of both answers. Say `yes` or `no`, and keep its proof.");
            return Optional.empty();
        }
        boolean yes = ifYes.isGiven(marking) == ifNo.isGiven(marking) ? claim.orElse(true) : ifYes.isGiven(marking);
        Proof chosen = yes ? ifYes : ifNo;
        Proof other = yes ? ifNo : ifYes;
        if (!chosen.isGiven(marking)) {
            reportMissing(marking, chosen);
            return Optional.empty();
        }
        if (other.isGiven(marking)) {
            marking.note(
                    marking.entries(other.key()).get(0).line(),
                    "`" + other.key().name() + ":` was taken as working, and only `"
                            + chosen.key().name() + ":` was marked.");
        }
        return chosen.marker().apply(marking);
    }

    /** The message names both entries, since naming one could give the answer away. */
    private void reportMissing(Marking marking, Proof proof) {
        String advice = "A yes needs `" + ifYes.key().name() + ":`, and a no needs `"
                + ifNo.key().name() + ":`";
        marking.missing(proof.key(), Optional.of(Mistake.UNSUPPORTED), "The proof is missing. " + advice + ".");
    }

    /** Judges the word, given the credit of its proof. */
    public Judgement judge(boolean claimed, Rational proved) {
        if (claimed == truth) {
            return Judgement.correct(fact + (proved.isZero() ? " Without a proof, this earns little." : ""));
        }
        String message = proved.equals(Rational.ONE)
                ? "Your own proof shows the opposite."
                : "No proof of this answer can be found. Follow the method to its end, and see which proof it gives.";
        return Judgement.wrong(Mistake.CONCLUSION, message).withCorrection(fact);
    }
}
