package pivotlab.answer;

/** A claim, with the indices of the first and the last of the sentences that make it. */
record Mention(Claim claim, int first, int last) {
    Mention(Claim claim, int sentence) {
        this(claim, sentence, sentence);
    }

    boolean isOf(Slot<?> slot) {
        return claim.slot().equals(slot);
    }

    Claim.Basis basis() {
        return claim.basis();
    }
}
