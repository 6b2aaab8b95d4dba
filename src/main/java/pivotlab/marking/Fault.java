package pivotlab.marking;

import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.messages.Message;

/** A mistake, and what the student is told about it. The message says where and what, but never a right value. */
public record Fault(Mistake mistake, Message message) {
    public static Fault of(Mistake mistake, String id, Object... arguments) {
        return new Fault(mistake, Message.of(id, arguments));
    }

    public Judgement asSlip() {
        return Judgement.slip(mistake, message);
    }
}
