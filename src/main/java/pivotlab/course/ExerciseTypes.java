package pivotlab.course;

import pivotlab.exercise.assignment.AssignmentType;
import pivotlab.exercise.certificate.CertificateType;
import pivotlab.exercise.convexity.ConvexityType;
import pivotlab.exercise.dual.DualType;
import pivotlab.exercise.game.GameType;
import pivotlab.exercise.kleeminty.KleeMintyType;
import pivotlab.exercise.modelling.ModellingType;
import pivotlab.exercise.sensitivity.SensitivityType;
import pivotlab.exercise.standardform.StandardFormType;
import pivotlab.exercise.unimodular.UnimodularType;
import pivotlab.exercise.vertices.VerticesType;

import pivotlab.exercise.graph.GraphType;
import pivotlab.exercise.matching.MatchingType;
import pivotlab.exercise.maxflow.MaxFlowType;

import pivotlab.exercise.written.WrittenType;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.birkhoff.BirkhoffType;
import pivotlab.exercise.eta.EtaType;
import pivotlab.exercise.regression.RegressionType;
import pivotlab.exercise.simplex.SimplexType;
import pivotlab.exercise.slackness.SlacknessType;

/** Every exercise type. A new one is registered here, and nowhere else. */
public final class ExerciseTypes {
    private static final Map<String, ExerciseType> BY_NAME =
            index(new SimplexType(), new EtaType(), new SlacknessType(), new RegressionType(), new BirkhoffType(), new ModellingType(), new StandardFormType(), new VerticesType(), new KleeMintyType(), new DualType(), new CertificateType(), new SensitivityType(), new UnimodularType(), new GameType(), new AssignmentType(), new ConvexityType(), new MaxFlowType(), new MatchingType(), new GraphType(), new WrittenType());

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
