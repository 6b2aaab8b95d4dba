package pivotlab.exercise.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.marking.Price;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.math.WholeDirections;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;

/** Marks the certificate as the work, and the status and the optimal value as the conclusions. */
final class CertificateMarker {

    private final CertificateProblem problem;
    private final LinearProgram program;
    private final Conditions conditions;
    private final Conclusion truth;
    private final Marking marking;
    private final Optional<Answer<Conclusion>> status;

    CertificateMarker(CertificateProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        conditions = new Conditions(problem, program);
        truth = problem.conclusion();
        status = marking.single(problem.status());
    }

    Marks mark() {
        Optional<Conclusion> attempted = attempted();
        if (attempted.isEmpty()) {
            // Naming the entry that is missing would give the status away.
            marking.missing(
                    CertificateProblem.MULTIPLIERS,
                    Optional.of(Mistake.UNSUPPORTED),
                    Message.of("certificate.missing"));
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        noteUnused(attempted.get());
        return switch (attempted.get()) {
            case OPTIMAL -> markOptimal();
            case INFEASIBLE -> markInfeasible();
            case UNBOUNDED -> markUnbounded();
        };
    }

    /** A sound proof under the wrong name is still a proof. Otherwise the status decides, or else the entries. */
    private Optional<Conclusion> attempted() {
        boolean isProved = marking.peek(problem.vector(proofKey(truth)))
                .flatMap(typed -> marking.decimals()
                        .find(typed, proof -> conditions.proves(truth, proof), List.of(problem.proof())))
                .isPresent();
        if (isProved || status.isPresent()) {
            return isProved ? Optional.of(truth) : status.map(Answer::value);
        }
        if (marking.has(CertificateProblem.RAY)) {
            return Optional.of(Conclusion.UNBOUNDED);
        }
        if (marking.has(CertificateProblem.POINT) || marking.has(CertificateProblem.VALUE)) {
            return Optional.of(Conclusion.OPTIMAL);
        }
        return Optional.of(Conclusion.INFEASIBLE).filter(any -> marking.has(CertificateProblem.MULTIPLIERS));
    }

    private Marks markOptimal() {
        Check<Vector> point =
                point(Conclusion.OPTIMAL, conditions::isOptimalPoint).praise(Message.of("certificate.optimal-point"));
        Check<Vector> multipliers = proof(Conclusion.OPTIMAL, "certificate.dual-signs")
                .slipIf(
                        Fault.of(Mistake.UNDIVIDED, "certificate.multiple"),
                        y -> truth == Conclusion.OPTIMAL
                                && y.ratioTo(problem.proof()).isPresent())
                .praise(Message.of("certificate.bound-reached"));
        Checked<Vector> firstX = point.judge();
        Checked<Vector> firstY = multipliers.judge();
        Optional<Vector> corner = firstX.written()
                .filter(x -> truth == Conclusion.OPTIMAL && !firstX.isRight() && conditions.isCorner(x))
                .filter(x -> firstY.isRight()
                        ? !firstX.isEvidence() && program.isFeasible(x)
                        : firstY.written()
                                .filter(y -> !y.isZero() && conditions.areComplementary(x, y))
                                .isPresent());
        if (corner.isPresent()) {
            point.wrongMethod(wrongCorner(corner.get()), corner.get());
            multipliers.wrongMethodIf(wrongCorner(corner.get()), y -> conditions.areComplementary(corner.get(), y));
        } else {
            // One right coordinate is little sign of work, whatever the other is.
            point.trivialIf(x -> couldBeChance(x, firstY) || !firstY.isEvidence());
            multipliers.trivialIf(
                    y -> couldBeChance(y, firstX) && !conditions.hasOnlyWrongSigns(Conclusion.OPTIMAL, y));
        }
        Checked<Vector> x = point.mark();
        Checked<Vector> y = multipliers.mark();
        List<Checked<?>> conclusions = new ArrayList<>(List.of(markStatus(y, x)));
        problem.optimum().ifPresent(optimum -> conclusions.add(markValue(optimum, x, y, corner)));
        return Checked.marks(List.of(x, y), conclusions);
    }

    private Fault wrongCorner(Vector x) {
        return Feasibility.brokenBy(program, x)
                .map(condition -> Fault.of(Mistake.INFEASIBLE, "certificate.corner-outside", condition))
                .orElse(Fault.of(Mistake.NOT_OPTIMAL, "certificate.wrong-vertex"));
    }

    private Checked<Rational> markValue(
            Rational optimum, Checked<Vector> x, Checked<Vector> y, Optional<Vector> corner) {
        Check<Rational> value = marking.check()
                .number(Slot.number(CertificateProblem.VALUE))
                .is(optimum)
                .hint(Message.of("certificate.how-value"));
        if (corner.isPresent()) {
            return value.wrongMethod(
                            wrongCorner(corner.get()), program.objective().valueAt(corner.get()))
                    .mark();
        }
        y.own().filter(own -> !y.isRight()).map(conditions::bound).ifPresent(value::carried);
        return value.followsFrom(x, program.objective()::valueAt).mark();
    }

    private Marks markInfeasible() {
        Checked<Vector> y = direction(Conclusion.INFEASIBLE, "certificate.farkas-signs")
                .praise(Message.of("certificate.contradiction"))
                .mark();
        return Checked.marks(List.of(y), List.of(markStatus(y)));
    }

    private Marks markUnbounded() {
        Check<Vector> point =
                point(Conclusion.UNBOUNDED, program::isFeasible).praise(Message.of("certificate.feasible-point"));
        Checked<Vector> firstX = point.judge();
        Checked<Vector> ray = direction(Conclusion.UNBOUNDED, "certificate.ray-backwards")
                .trivialIf(own -> couldBeChance(own, firstX))
                .praise(Message.of("certificate.ray"))
                .mark();
        Checked<Vector> x = point.trivialIf(own -> couldBeChance(own, ray)).mark();
        // A feasible point is easy to find, and is no evidence that the program is unbounded.
        return Checked.marks(List.of(x, ray), List.of(markStatus(ray)));
    }

    /** Small whole numbers often fall near a right answer, so the other half of the certificate must vouch for them. */
    private static boolean couldBeChance(Vector part, Checked<Vector> otherPart) {
        return WrittenNumbers.areSmall(part) && !otherPart.isRight();
    }

    private Check<Vector> point(Conclusion attempted, Predicate<Vector> valid) {
        Check<Vector> check = marking.check()
                .vector(problem.vector(CertificateProblem.POINT), program.variables())
                .validIf(valid)
                .trivialIf(program.costs()::equals)
                .explain(conditions::faultInPoint);
        problem.x().filter(x -> attempted == truth).ifPresent(check::suchAs);
        return check;
    }

    private Check<Vector> proof(Conclusion attempted, String signsId) {
        List<Variable> names = attempted == Conclusion.UNBOUNDED
                ? program.variables()
                : problem.statement().multipliers();
        Check<Vector> check = marking.check()
                .vector(problem.vector(proofKey(attempted)), names)
                .validIf(proof -> conditions.proves(attempted, proof))
                .slipIf(Fault.of(Mistake.SIGN, signsId), proof -> conditions.hasOnlyWrongSigns(attempted, proof))
                .trivialIf(proof ->
                        (WrittenNumbers.areZerosAndOnes(proof) && !conditions.hasOnlyWrongSigns(attempted, proof))
                                || proof.equals(program.costs())
                                || proof.equals(program.rightSides()))
                .explain(proof -> conditions.faultInProof(attempted, proof));
        return attempted == truth ? check.suchAs(problem.proof()) : check;
    }

    /** A Farkas vector or a ray. Any multiple of one is as good, so a guess has many answers to fall near. */
    private Check<Vector> direction(Conclusion attempted, String signsId) {
        Predicate<Vector> valid = proof -> conditions.proves(attempted, proof);
        return proof(attempted, signsId)
                .nearIf(own -> neighbours(own).anyMatch(valid))
                .doubtfulIf(own -> WrittenNumbers.areSmall(WholeDirections.of(own))
                        && !valid.test(own)
                        && !conditions.hasOnlyWrongSigns(attempted, own));
    }

    /** The vectors in which one numerator is larger or smaller by 1. */
    private static Stream<Vector> neighbours(Vector vector) {
        return vector.support().stream().flatMap(i -> {
            Rational step = Rational.of(BigInteger.ONE, vector.get(i).denominator());
            return Stream.of(step, step.negate())
                    .map(change -> vector.with(i, vector.get(i).add(change)));
        });
    }

    /** Without evidence, the whole problem is a bare answer. */
    private Checked<Conclusion> markStatus(Checked<Vector> proof, Checked<?>... otherEvidence) {
        if (!proof.isEvidence() && Stream.of(otherEvidence).noneMatch(Checked::isEvidence)) {
            marking.limitTo(Price.BARE_ANSWER);
        }
        Message fact =
                switch (truth) {
                    case OPTIMAL -> Message.of("certificate.has-optimum");
                    case INFEASIBLE -> Message.of("certificate.is-infeasible");
                    case UNBOUNDED -> Message.of("certificate.is-unbounded");
                };
        return marking.check()
                .claim(status)
                .is(truth)
                .restsOn(proof)
                .restsOn(otherEvidence)
                .praise(fact)
                .correction(fact)
                .hint(Message.of(proof.isRight() ? "certificate.proves-another" : "certificate.no-proof"))
                .mark();
    }

    private static Key proofKey(Conclusion conclusion) {
        return conclusion == Conclusion.UNBOUNDED ? CertificateProblem.RAY : CertificateProblem.MULTIPLIERS;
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
                    entry.line(), Message.of("certificate.unused", entry.key().name()));
        }
    }
}
