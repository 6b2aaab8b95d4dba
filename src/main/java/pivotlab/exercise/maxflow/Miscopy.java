package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.messages.Message;

/** One path that was written down wrongly, where the path that was meant makes all of the work right. */
record Miscopy(int step, List<Integer> meant) {
    /** How many steps back from the first fault to look, which bounds the time that a very long sheet takes. */
    private static final int REACH = 12;

    /**
     * Looks for a miscopy, unless the work has no fault or just one in a path that exists: then it is taken at its
     * word. A miscopied path may itself be legal, and show only in the room that it takes from later ones.
     */
    static Optional<Miscopy> find(FlowSoFar first, List<Step> steps) {
        FlowSoFar soFar = first;
        List<Integer> faults = new ArrayList<>();
        boolean hasLostStep = false;
        for (int i = 0; i < steps.size(); i++) {
            if (soFar.isWrong(steps.get(i))) {
                faults.add(i);
                hasLostStep |= soFar.loses(steps.get(i));
            }
            soFar = soFar.after(steps.get(i));
        }
        if (faults.size() <= 1 && !hasLostStep) {
            return Optional.empty();
        }
        for (int i = faults.get(0); i >= Math.max(0, faults.get(0) - REACH); i--) {
            for (List<Integer> meant :
                    new Paths(first.start()).nearby(steps.get(i).nodes())) {
                List<Step> corrected = new ArrayList<>(steps);
                corrected.set(i, steps.get(i).along(meant));
                if (first.isCompletedBy(corrected)) {
                    return Optional.of(new Miscopy(i, meant));
                }
            }
        }
        return Optional.empty();
    }

    Judgement judgement(NamedFlow start, List<Integer> written) {
        Message fault = new Paths(start).breakIn(written).map(Fault::message).orElse(Message.none());
        return Judgement.slip(Mistake.MISCOPIED, fault.then(Message.of("max-flow.miscopied")))
                .withCorrection(Message.of("max-flow.path-meant", start.written(meant)));
    }
}
