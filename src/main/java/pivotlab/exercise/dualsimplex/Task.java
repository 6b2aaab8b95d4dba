package pivotlab.exercise.dualsimplex;

/** Where the dual feasible state comes from. */
enum Task {
    /** The slack basis of a program whose objective has no positive coefficient. */
    SOLVE,
    /** The optimal state of a program, and one more constraint that cuts its optimum off. */
    ADD_ROW
}
