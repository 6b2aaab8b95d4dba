package pivotlab.syntax;

/** Something worth saying about a sheet that changes no mark. A line of 0 stands for the whole sheet. */
public record Note(int line, String message) {}
