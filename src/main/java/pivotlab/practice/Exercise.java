package pivotlab.practice;

/** The work on one problem, in either way of practising. */
sealed interface Exercise permits SheetExercise, ChoiceExercise {
    /** Shows the problem. */
    void begin();

    /** Says anything that the next line needs, and gives its prompt. */
    String prompt();

    /** Takes a line that is no command. */
    void take(String line);

    /** Marks an entry that is still being typed. */
    void finishEntry();

    void hint();

    void undo();

    void show();

    void help();

    Tally.Standing standing();
}
