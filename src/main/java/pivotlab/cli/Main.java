package pivotlab.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import pivotlab.lms.Lms;
import pivotlab.lp.Notation;
import pivotlab.render.Output;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Node;
import pivotlab.syntax.ProgramFile;
import pivotlab.syntax.Spelling;

/** The {@code pivotlab} command. */
@Command(
        name = "pivotlab",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        description = "Draws, typesets and marks exercises in linear programming.",
        subcommands = {
            DemoCommand.class,
            InitCommand.class,
            TypesCommand.class,
            PreviewCommand.class,
            ValidateCommand.class,
            GenerateCommand.class,
            GradeCommand.class,
            ExportCommand.class,
            StartCommand.class,
            CheckCommand.class,
            PracticeCommand.class,
            SolveCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            AutogradeCommand.class
        },
        footer = "%nNew here? Try:  pivotlab demo")
public final class Main {
    static final int DONE = 0;
    static final int SHORT_OF_FULL_MARKS = 1;
    static final int UNUSABLE_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(utf8(System.out), utf8(System.err), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Notation.class, text -> choice(Notation.values(), text))
                .registerConverter(Lms.class, text -> choice(Lms.values(), text))
                .registerConverter(Output.class, text -> choice(Output.values(), text))
                .registerConverter(ProgramFile.Form.class, text -> choice(ProgramFile.Form.values(), text))
                .setExecutionExceptionHandler((error, command, parsed) -> report(error, err))
                .setParameterExceptionHandler((error, given) -> misuse(error, err));
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return UNUSABLE_INPUT;
            }
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("pivotlab: out of memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx2g");
            return UNUSABLE_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Exception error, PrintWriter err) {
        if (error instanceof InputException) {
            err.println(error.getMessage());
        } else if (error instanceof InvalidPathException path) {
            err.println(path.getInput()
                    + ": this system cannot use that name for a file; rename it, or set a UTF-8 locale");
        } else if (System.getenv("PIVOTLAB_TRACE") != null) {
            error.printStackTrace(err);
        } else {
            err.println(
                    "pivotlab: internal error (" + error + "). Please report it; PIVOTLAB_TRACE=1 prints the details.");
        }
        return UNUSABLE_INPUT;
    }

    private static int misuse(CommandLine.ParameterException error, PrintWriter err) {
        err.println(error.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
        err.println("See `" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return UNUSABLE_INPUT;
    }

    private static <E extends Enum<E>> E choice(E[] choices, String text) {
        return Stream.of(choices)
                .filter(choice -> Node.spelling(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException(Spelling.mend(
                        text, Stream.of(choices).map(Node::spelling).toList())));
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Pivotlab "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
