package pivotlab.course;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.assignment.AssignmentType;
import pivotlab.exercise.birkhoff.BirkhoffType;
import pivotlab.exercise.certificate.CertificateType;
import pivotlab.exercise.convexity.ConvexityType;
import pivotlab.exercise.cycling.CyclingType;
import pivotlab.exercise.dual.DualType;
import pivotlab.exercise.dualsimplex.DualSimplexType;
import pivotlab.exercise.eta.EtaType;
import pivotlab.exercise.game.GameType;
import pivotlab.exercise.graph.GraphType;
import pivotlab.exercise.kleeminty.KleeMintyType;
import pivotlab.exercise.matching.MatchingType;
import pivotlab.exercise.maxflow.MaxFlowType;
import pivotlab.exercise.modelling.ModellingType;
import pivotlab.exercise.regression.RegressionType;
import pivotlab.exercise.revised.RevisedType;
import pivotlab.exercise.sensitivity.SensitivityType;
import pivotlab.exercise.simplex.SimplexType;
import pivotlab.exercise.slackness.SlacknessType;
import pivotlab.exercise.standardform.StandardFormType;
import pivotlab.exercise.twophase.TwoPhaseType;
import pivotlab.exercise.unimodular.UnimodularType;
import pivotlab.exercise.vertices.VerticesType;
import pivotlab.exercise.written.WrittenType;

/** Every exercise type. A new one is registered here, and nowhere else. */
public final class ExerciseTypes {
    private static final Map<String, ExerciseType> BY_NAME = index(
            new ModellingType(),
            new StandardFormType(),
            new VerticesType(),
            new SimplexType(),
            new TwoPhaseType(),
            new CyclingType(),
            new KleeMintyType(),
            new DualType(),
            new SlacknessType(),
            new CertificateType(),
            new SensitivityType(),
            new DualSimplexType(),
            new EtaType(),
            new RevisedType(),
            new RegressionType(),
            new UnimodularType(),
            new BirkhoffType(),
            new GameType(),
            new AssignmentType(),
            new MaxFlowType(),
            new MatchingType(),
            new GraphType(),
            new ConvexityType(),
            new WrittenType());

    private ExerciseTypes() {}

    public static Map<String, ExerciseType> byName() {
        return BY_NAME;
    }

    private static Map<String, ExerciseType> index(ExerciseType... types) {
        Map<String, ExerciseType> index = new LinkedHashMap<>();
        for (ExerciseType type : types) {
            if (index.put(type.name(), type) != null) {
                throw new IllegalStateException("two exercise types are called " + type.name());
            }
        }
        return Collections.unmodifiableMap(index);
    }
}
