package pivotlab.release;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Decimals;
import pivotlab.testing.Marked;
import pivotlab.testing.Specs;

/** One key, whole or damaged. Its name is the spec, the draw and the damage, with spaces between. */
record MarkCase(String name, Problem problem, String sheet) {
    private static final int DRAWS = 3;

    /** Each damage to each draw, at places that depend only on the case's name. */
    static List<MarkCase> of(String file) {
        String spec = file.replaceFirst("^src/test/resources/", "").replaceFirst("\\.yml$", "");
        List<Problem> problems = Specs.draw(file, DRAWS);
        List<List<ModelEntry>> keys =
                problems.stream().map(Problem::modelAnswer).toList();
        List<MarkCase> cases = new ArrayList<>();
        // A spec with `given` draws the same problem each time.
        Set<String> seen = new HashSet<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            Problem problem = problems.get(draw);
            for (Damage damage : Damage.values()) {
                String name = spec + " " + draw + " " + damage.label();
                List<Damage.Spoilt> choices = damage.everywhere(keys.get(draw), keys.get((draw + 1) % DRAWS));
                // Names that differ only in the draw would otherwise give Random nearly equal seeds.
                Random random = new Random(new Random(name.hashCode()).nextLong());
                for (int i = 0; i < damage.tries() && !choices.isEmpty(); i++) {
                    Damage.Spoilt spoilt = choices.get(random.nextInt(choices.size()));
                    String sheet = Marked.sheet(spoilt.entries());
                    if (seen.add(problem.fingerprint() + sheet)) {
                        cases.add(new MarkCase(name + spoilt.place(), problem, sheet));
                    }
                }
            }
        }
        return cases;
    }

    /** The verdict, the exact share and the findings in order, with {@code correct*3} for three alike in a row. */
    String result() {
        Assessment marked;
        try {
            marked = Marked.of(problem, sheet, Decimals.USUAL).assessment();
        } catch (RuntimeException e) {
            // One crash must not hide the other differences.
            return "throws " + e;
        }
        List<String> words =
                new ArrayList<>(List.of(word(marked.verdict()), marked.share().toString()));
        List<String> findings = marked.findings().stream().map(MarkCase::brief).toList();
        int start = 0;
        for (int end = 1; end <= findings.size(); end++) {
            if (end == findings.size() || !findings.get(end).equals(findings.get(start))) {
                words.add(findings.get(start) + (end - start > 1 ? "*" + (end - start) : ""));
                start = end;
            }
        }
        return String.join(" ", words);
    }

    private static String brief(Finding finding) {
        return word(finding.verdict())
                + finding.mistake().map(mistake -> ":" + mistake.code()).orElse("");
    }

    private static String word(Enum<?> verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
