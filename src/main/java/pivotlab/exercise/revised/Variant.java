package pivotlab.exercise.revised;

/** How the revised method keeps the basis matrix. */
enum Variant {
    /** Each iteration solves with B afresh. */
    PLAIN,
    /** Each pivot adds an eta matrix E, and the new basis matrix is the old one times E. */
    ETA_FILE,
    /** Every figure is multiplied by d = |det B|, so that none is a fraction. */
    INTEGER
}
