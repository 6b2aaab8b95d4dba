package pivotlab.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pivotlab.course.CourseAudit;
import pivotlab.course.Spec;
import pivotlab.course.SpecTrial;
import pivotlab.render.Preview;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Range;

/** {@code pivotlab validate}. */
@Command(
        name = "validate",
        description = "Check the config, the roster and every spec, and list all faults.",
        footer = "%nExample:  pivotlab validate --draws 100")
final class ValidateCommand extends Subcommand {
    private static final int MOST_DRAWS = 10_000;

    /** A longest key this many times the shortest is worth a note. */
    private static final int UNEVEN = 3;

    @Option(names = "--course", paramLabel = "DIR", description = "The course folder (default: the current one).")
    Path folder = Path.of("");

    @Option(names = "--draws", paramLabel = "N", description = "Problems to draw and mark for each spec (default: 20).")
    int draws = 20;

    private record Outcome(Path file, String name, Optional<SpecTrial> trial, Optional<String> fault) {}

    @Override
    public Integer call() {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw misuse("--draws takes a number from 1 to " + MOST_DRAWS + ".");
        }
        CourseAudit audit = new CourseAudit(folder);
        Preview preview = new Preview(folder.resolve("templates"));
        err().println("Drawing " + count(draws, "problem") + " from each of "
                + count(audit.specs().size(), "spec") + "...");
        List<Outcome> outcomes = cores().map(
                        "Drawing",
                        List.copyOf(audit.specs().entrySet()),
                        spec -> attempt(spec.getKey(), spec.getValue(), audit, preview));
        printTable(outcomes);
        outcomes.forEach(outcome -> outcome.trial().ifPresent(trial -> noteUneven(outcome.file(), trial.digits())));
        if (audit.course().isEmpty()) {
            note("The sets and the roster can be checked only once the config is mended.");
        }

        List<String> faults = Stream.concat(
                        audit.faults().stream(), outcomes.stream().flatMap(outcome -> outcome.fault().stream()))
                .distinct()
                .toList();
        out().println();
        if (faults.isEmpty()) {
            out().println("No faults: "
                    + count(audit.course().orElseThrow().sets().size(), "set") + ", " + count(outcomes.size(), "spec")
                    + ", " + count(audit.roster().size(), "student") + ".");
            return Main.DONE;
        }
        faults.forEach(err()::println);
        out().println(count(faults.size(), "fault") + " found.");
        return Main.UNUSABLE_INPUT;
    }

    private Outcome attempt(Path file, Spec spec, CourseAudit audit, Preview preview) {
        try {
            SpecTrial trial = SpecTrial.of(file, spec, draws, audit.needed(spec));
            preview.tryEveryPage(trial.first());
            return new Outcome(file, spec.name(), Optional.of(trial), Optional.empty());
        } catch (InputException fault) {
            return new Outcome(file, spec.name(), Optional.empty(), Optional.ofNullable(fault.getMessage()));
        } catch (RuntimeException e) {
            String fault = file + ": trying this spec failed inside Pivotlab (" + e + "); change it, and report this";
            return new Outcome(file, spec.name(), Optional.empty(), Optional.of(fault));
        }
    }

    private void printTable(List<Outcome> outcomes) {
        int width =
                outcomes.stream().mapToInt(outcome -> outcome.name().length()).reduce("spec".length(), Math::max);
        String layout = "%-" + width + "s  %8s  %8s  %7s  %12s  %s%n";
        out().printf(layout, "spec", "accepted", "distinct", "entries", "digits", "key");
        for (Outcome outcome : outcomes) {
            if (outcome.trial().isEmpty()) {
                out().printf(layout, outcome.name(), "-", "-", "-", "-", "FAULT");
                continue;
            }
            SpecTrial trial = outcome.trial().get();
            boolean byHand = trial.entries().most() == 0;
            out().printf(
                            layout,
                            outcome.name(),
                            trial.given() ? "given" : rate(trial),
                            trial.given() ? "1" : trial.distinct() + "/" + trial.draws(),
                            byHand ? "-" : range(trial.entries()),
                            byHand
                                    ? "-"
                                    : range(trial.digits()) + " ("
                                            + trial.digits().median() + ")",
                            byHand ? "by hand" : "full marks");
        }
    }

    private void noteUneven(Path file, SpecTrial.Spread digits) {
        if (digits.most() >= UNEVEN * Math.max(digits.least(), 10)) {
            note(file + " is uneven: its keys have " + range(digits) + " digits. Narrow its ranges for equal work.");
        }
    }

    private static String rate(SpecTrial trial) {
        return BigDecimal.valueOf(100 * trial.accepted())
                        .divide(BigDecimal.valueOf(trial.attempts()), new MathContext(2))
                        .toPlainString()
                + "%";
    }

    private static String range(SpecTrial.Spread spread) {
        return new Range(spread.least(), spread.most()).toString();
    }
}
