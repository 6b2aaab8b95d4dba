package pivotlab.exercise.kleeminty;

/** Which parts of the story a problem asks for. */
enum Task {
    ALL,
    CUBE,
    PATH,
    SHORTCUT;

    boolean includes(Task part) {
        return this == ALL || this == part;
    }
}
