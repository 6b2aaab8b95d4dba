package pivotlab.exercise.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks the certificate as the work, and the status and the optimal value as the conclusions. */
final class CertificateMarker {
    /** The multipliers or the ray are the proof, so they count twice as much as the point. */
    private static final Rational POINT_SHARE = Rational.of(1, 3);

    private final CertificateProblem problem;
    private final LinearProgram program;
    private final Marking marking;
    private final CertificateJudge judge;
    private final List<Rational> ownValues = new ArrayList<>();

    CertificateMarker(CertificateProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        judge = new CertificateJudge(problem, marking.decimals());
    }

    Marks mark() {
        Optional<Answer<Conclusion>> status = marking.single(problem.status());
        Conclusion claimed = status.map(Answer::value).orElse(problem.conclusion());
        // A sound proof under the wrong name is still a proof. Otherwise, show why the claimed one fails.
        Conclusion attempted = claimed == problem.conclusion() || hasSoundProof() ? problem.conclusion() : claimed;
        Rational point = Rational.ZERO;
        if (attempted != Conclusion.INFEASIBLE) {
            point = part(
                    CertificateProblem.POINT,
                    attempted == Conclusion.OPTIMAL ? judge::optimalPoint : judge::feasiblePoint,
                    program.objective()::valueAt);
        }
        Rational proof = part(
                proofKey(attempted),
                proofJudge(attempted),
                attempted == Conclusion.OPTIMAL ? program.dual().objective()::valueAt : vector -> Rational.ZERO);
        Rational work = attempted == Conclusion.INFEASIBLE
                ? proof
                : proof.add(point.subtract(proof).multiply(POINT_SHARE));
        boolean evidence = attempted == problem.conclusion()
                && (proof.signum() > 0 || (attempted == Conclusion.OPTIMAL && point.signum() > 0));

        List<Rational> conclusions = new ArrayList<>();
        conclusions.add(status.map(answer -> marking.record(answer.entry(), judgeStatus(answer.value(), evidence))
                        .credit())
                .orElse(Rational.ZERO));
        if (attempted == Conclusion.OPTIMAL && problem.outcome() instanceof Outcome.Optimal optimal) {
            conclusions.add(marking.number(CertificateProblem.VALUE, "The optimal value", optimal.value(), ownValues));
        }
        noteUnused(attempted);
        Marks marks = new Marks(work, Marks.mean(conclusions));
        return evidence ? marks : marks.asBareAnswer();
    }

    private Rational part(Key key, Function<List<Numeral>, Judgement> check, Function<Vector, Rational> value) {
        Optional<Answer<List<Numeral>>> answer = marking.single(problem.vector(key));
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        Judgement judgement =
                marking.record(answer.get().entry(), check.apply(answer.get().value()));
        if (judgement.isNear()) {
            ownValues.add(value.apply(NearVectors.meant(answer.get().value(), marking.decimals())));
        }
        return judgement.credit();
    }

    private boolean hasSoundProof() {
        Conclusion truth = problem.conclusion();
        return marking.peek(problem.vector(proofKey(truth)))
                .filter(typed -> !proofJudge(truth).apply(typed).isWrong())
                .isPresent();
    }

    private static Key proofKey(Conclusion conclusion) {
        return conclusion == Conclusion.UNBOUNDED ? CertificateProblem.RAY : CertificateProblem.MULTIPLIERS;
    }

    private Function<List<Numeral>, Judgement> proofJudge(Conclusion conclusion) {
        return switch (conclusion) {
            case OPTIMAL -> judge::dualPoint;
            case INFEASIBLE -> judge::farkas;
            case UNBOUNDED -> judge::ray;
        };
    }

    private Judgement judgeStatus(Conclusion claimed, boolean evidence) {
        String truth = problem.conclusion() == Conclusion.OPTIMAL
                ? "The program has an optimum."
                : "The program is " + problem.outcome().status() + ".";
        if (claimed == problem.conclusion()) {
            return Judgement.correct(truth + (evidence ? "" : " Without a certificate, this earns little."));
        }
        return Judgement.wrong(
                        Mistake.CONCLUSION,
                        evidence
                                ? "Your certificate is sound, but this is not what it proves."
                                : "No certificate can prove this. Check yours against every constraint and sign.")
                .withCorrection(truth);
    }

    private void noteUnused(Conclusion attempted) {
        Key[] unused =
                switch (attempted) {
                    case OPTIMAL -> new Key[] {CertificateProblem.RAY};
                    case INFEASIBLE ->
                        new Key[] {CertificateProblem.POINT, CertificateProblem.RAY, CertificateProblem.VALUE};
                    case UNBOUNDED -> new Key[] {CertificateProblem.MULTIPLIERS, CertificateProblem.VALUE};
                };
        for (Entry entry : marking.entries(unused)) {
            marking.note(
                    entry.line(), "`" + entry.key().name() + ":` is no part of this certificate and was not marked.");
        }
    }
}
