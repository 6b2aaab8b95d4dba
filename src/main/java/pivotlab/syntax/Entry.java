package pivotlab.syntax;

/** One answer on a sheet, with the line of its key. */
public record Entry(Key key, int line, Passage passage) {}
