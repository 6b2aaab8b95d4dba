package pivotlab.cli;

import picocli.CommandLine.Command;

/** {@code pivotlab export}, which only holds a command for each kind of export. */
@Command(
        name = "export",
        description = "Write a set in the form that another system takes.",
        subcommands = GradescopeCommand.class,
        footer = "%nExample:  pivotlab export gradescope hw1")
final class ExportCommand {}
