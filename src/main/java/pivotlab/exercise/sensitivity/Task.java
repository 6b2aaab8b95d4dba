package pivotlab.exercise.sensitivity;

/** The change that a problem asks about. */
enum Task {
    RIGHT_SIDE,
    COST,
    PRICES,
    COLUMN
}
