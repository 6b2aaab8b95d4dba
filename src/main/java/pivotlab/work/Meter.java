package pivotlab.work;

/** Is told how far long work has come, always by the thread that started the work. */
public interface Meter {
    Meter SILENT = (task, done, total) -> {};

    void show(String task, int done, int total);

    /** The work has ended, whether or not all of it was done. */
    default void clear() {}
}
