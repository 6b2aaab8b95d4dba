package pivotlab.exercise;

import pivotlab.syntax.Entry;

/** An entry with the value that was read from it. */
public record Answer<T>(Entry entry, T value) {}
