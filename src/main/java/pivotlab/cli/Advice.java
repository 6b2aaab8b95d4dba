package pivotlab.cli;

import java.util.Optional;
import pivotlab.exercise.Finding;
import pivotlab.messages.Bundles;
import pivotlab.messages.Message;

/** What to try after a mistake. It depends on the code alone, so it can give no value away. */
final class Advice {
    private Advice() {}

    /** Absent where the finding's own message says what to do. */
    static Optional<Message> on(Finding finding) {
        return finding.mistake()
                .filter(any -> finding.verdict() != Finding.Verdict.FOLLOW_THROUGH)
                .map(mistake -> "advice." + mistake.code())
                .filter(id -> Bundles.find(id).isPresent())
                .map(id -> Message.of(id).in(finding.says().language()));
    }
}
