package pivotlab.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.cli.Screen.Ink;
import pivotlab.course.FeedbackLevel;
import pivotlab.exercise.Finding;
import pivotlab.grading.GradesCsv;
import pivotlab.grading.Reading;
import pivotlab.grading.SelfCheck;
import pivotlab.grading.Submission;
import pivotlab.messages.Message;
import pivotlab.syntax.Node;
import pivotlab.syntax.Note;
import pivotlab.syntax.Texts;

/** What {@code check} prints: each fault as a compiler would give it, and then a summary. */
final class CheckReport {
    private static final int WIDTH = 80;
    private static final String INDENT = "    ";

    private final SelfCheck check;
    private final Screen screen;
    private final Excerpt excerpt;

    CheckReport(SelfCheck check, Submission submission, Screen screen) {
        this.check = check;
        this.screen = screen;
        excerpt = new Excerpt(submission.sheet(), screen);
    }

    String whole() {
        List<String> blocks = new ArrayList<>(notes());
        Set<Finding> said = new HashSet<>();
        for (SelfCheck.Part part : check.problems()) {
            // What is amiss with the whole file is said once, not under every problem.
            List<String> details = details(
                    part,
                    part.findings().stream()
                            .filter(finding -> !finding.key().equals("sheet") || said.add(finding))
                            .toList());
            if (!details.isEmpty()) {
                blocks.add(screen.paint(Ink.BOLD, "Problem " + part.number()));
                blocks.addAll(details);
            }
        }
        blocks.add(summary());
        return String.join("\n\n", blocks).replace("\n", System.lineSeparator());
    }

    /** One problem on its own. */
    String of(SelfCheck.Part part) {
        List<String> blocks = new ArrayList<>(List.of(Texts.sentence(standing(part))));
        blocks.addAll(details(part, part.findings()));
        return String.join("\n\n", blocks);
    }

    /** Those on the sheet as a whole. */
    List<String> notes() {
        return check.notes().stream().map(this::note).toList();
    }

    private List<String> details(SelfCheck.Part part, List<Finding> findings) {
        List<String> blocks = new ArrayList<>();
        if (!part.readings().isEmpty()) {
            blocks.add(part.readings().stream().map(this::reading).collect(Collectors.joining("\n")));
        }
        Set<String> advised = new HashSet<>();
        for (Finding finding : findings) {
            if (finding.verdict() != Finding.Verdict.CORRECT) {
                blocks.add(
                        finding(finding, Advice.on(finding).map(Message::text).filter(advised::add)));
            }
        }
        part.notes().forEach(note -> blocks.add(note(note)));
        return blocks;
    }

    private String finding(Finding finding, Optional<String> advice) {
        Ink ink =
                switch (finding.verdict()) {
                    case WRONG -> Ink.RED;
                    case MISSING, UNREADABLE -> Ink.YELLOW;
                    case CORRECT, FOLLOW_THROUGH -> Ink.CYAN;
                };
        String code =
                finding.mistake().map(mistake -> " [" + mistake.code() + "]").orElse("");
        List<String> lines = new ArrayList<>();
        lines.add(place(finding.line()) + screen.paint(ink, Node.spelling(finding.verdict()) + code) + ": "
                + finding.key());
        // An entry that keeps its marks needs no mending, so it is not quoted.
        if (finding.verdict() != Finding.Verdict.FOLLOW_THROUGH) {
            lines.addAll(excerpt.of(finding, ink));
        }
        lines.add(paragraph(finding.message() + " " + finding.correction()));
        advice.ifPresent(text ->
                lines.add(paragraph("Try: " + text).replaceFirst("Try:", screen.paint(Ink.CYAN, "Try:"))));
        return String.join("\n", lines);
    }

    private String note(Note note) {
        return place(note.line()) + screen.paint(Ink.CYAN, "note") + ": " + screen.safe(note.message());
    }

    private String reading(Reading reading) {
        String head = place(reading.line()) + reading.key() + " "
                + screen.paint(Ink.CYAN, reading.parsed() ? "is read as" : "has the text");
        List<String> lines = reading.text().lines().map(screen::safe).toList();
        return lines.size() == 1
                ? head + " " + lines.get(0).strip()
                : head + lines.stream().map(line -> "\n" + INDENT + line).collect(Collectors.joining());
    }

    private String summary() {
        List<String> lines = new ArrayList<>();
        int digits = Integer.toString(check.problems().size()).length();
        for (SelfCheck.Part part : check.problems()) {
            Ink ink =
                    switch (part.standing()) {
                        case CORRECT, READY -> Ink.GREEN;
                        case PARTIAL, WRONG -> Ink.RED;
                        case BLANK, REVIEW, INCOMPLETE, UNREADABLE -> Ink.YELLOW;
                    };
            String mark = screen.symbol(ink == Ink.GREEN ? "✓" : ink == Ink.RED ? "✗" : "•", " ");
            String number = Screen.padded(Integer.toString(part.number()), digits);
            lines.add(screen.paint(ink, mark) + " Problem " + number + ": " + screen.paint(ink, standing(part)));
        }
        lines.add(screen.paint(Ink.BOLD, place(0) + total()));
        if (check.problems().stream()
                .flatMap(part -> part.findings().stream())
                .anyMatch(finding -> finding.verdict() == Finding.Verdict.UNREADABLE)) {
            lines.add("Mend what is unreadable, or a person will have to mark it.");
        }
        if (check.level() == FeedbackLevel.FORMAT) {
            lines.add("For this set, the check does not say whether an answer is right.");
        } else if (check.level() == FeedbackLevel.VERDICT && !check.passes()) {
            lines.add("For this set, the check does not say where a mistake is.");
        }
        return String.join("\n", lines);
    }

    private String total() {
        if (check.score().isEmpty()) {
            long ready =
                    check.problems().stream().filter(SelfCheck.Part::passes).count();
            return "readable and complete in " + ready + " of "
                    + Subcommand.count(check.problems().size(), "problem") + ".";
        }
        boolean open = check.problems().stream().anyMatch(part -> part.standing() == SelfCheck.Standing.REVIEW);
        return outOf(check.score().get(), check.points())
                + (open ? " so far." : check.passes() ? ". Full marks." : ".");
    }

    private static String standing(SelfCheck.Part part) {
        String words =
                part.standing() == SelfCheck.Standing.READY ? "readable and complete" : Node.spelling(part.standing());
        return words
                + part.score().map(score -> ", " + outOf(score, part.points())).orElse("");
    }

    private String paragraph(String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : screen.safe(text).strip().split(" +", -1)) {
            if (!line.isEmpty() && INDENT.length() + line.length() + 1 + word.length() > WIDTH) {
                lines.add(INDENT + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(INDENT + line);
        return String.join("\n", lines);
    }

    private String place(int line) {
        return screen.safe(check.file()) + (line > 0 ? ":" + line : "") + ": ";
    }

    private static String outOf(BigDecimal score, BigDecimal points) {
        return GradesCsv.number(score) + " of " + GradesCsv.number(points);
    }
}
