package pivotlab.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Json;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Marked;
import pivotlab.testing.Students;

/** Holds the draws of one spec to the laws of marking in docs/marking.md, and collects what breaks them. */
final class Trial {
    private static final int GUESSES = 20;
    private static final Rational LAST_SLIP = Rational.of(4, 5);
    private static final Rational BARE_ANSWER = Rational.of(1, 5);

    private final Students students;
    private final List<String> breaches = new ArrayList<>();
    private final List<String> luckyGuesses = new ArrayList<>();
    private final Set<String> computedKeys = new TreeSet<>();
    private final Set<String> slippedKeys = new TreeSet<>();
    private int wrongGuesses;

    Trial(Students students, List<Problem> problems) {
        this.students = students;
        for (int draw = 0; draw < problems.size(); draw++) {
            Problem problem = problems.get(draw);
            everyRightAnswerEarnsEverything(problem);
            aSlipCostsOnce(problem);
            aSlipInTheLastNumberCostsLittle(problem);
            fakingNeverPays(problem);
            aHedgeNeverPays(problem);
            eachPartHasAShare(problem);
            // A spec may ask for an answer that is only words, and so the same for everyone.
            boolean hasNumbers =
                    Cheat.NUMBER.matcher(Marked.sheet(problem.modelAnswer())).find();
            if (problems.size() > 1 && hasNumbers) {
                guess(
                        problem,
                        new Cheat(problems.get((draw + 1) % problems.size()).modelAnswer(), new Random(draw)));
            }
        }
        computedKeys.removeAll(slippedKeys);
        computedKeys.removeAll(students.choiceKeys());
        computedKeys.forEach(key -> breaches.add("law 2: no student slips at `" + key + "`"));
    }

    List<String> breaches() {
        return breaches;
    }

    /** The wrong guesses that earned more than half marks. */
    List<String> luckyGuesses() {
        return luckyGuesses;
    }

    int wrongGuesses() {
        return wrongGuesses;
    }

    private void everyRightAnswerEarnsEverything(Problem problem) {
        require("law 1", problem, problem.modelAnswer(), Trial::isCorrect);
        students.longWays(problem).forEach(way -> require("law 1", problem, way.entries(), Trial::isCorrect));
    }

    private void aSlipCostsOnce(Problem problem) {
        problem.modelAnswer().stream()
                .filter(entry -> Cheat.NUMBER.matcher(entry.text()).find())
                .forEach(entry -> computedKeys.add(entry.key()));
        Rational leastForASlip = Rational.ONE;
        for (Invented slip : students.slips(problem)) {
            slippedKeys.add(slip.key());
            if (slip.most().isPresent()) {
                require(
                        "law 3",
                        problem,
                        slip.entries(),
                        marked -> hasOneWrong(marked)
                                && isWithin(marked, slip.most().get()));
            } else {
                Marked slipped = require(
                        "law 2",
                        problem,
                        slip.entries(),
                        marked -> hasOneWrong(marked) && keeps(marked, Rational.HALF));
                leastForASlip = leastForASlip.min(slipped.assessment().share());
            }
        }
        Rational most = leastForASlip;
        students.wrongMethods(problem)
                .forEach(method -> require("law 5", problem, method.entries(), marked -> isWithin(marked, most)));
    }

    private void aSlipInTheLastNumberCostsLittle(Problem problem) {
        List<ModelEntry> key = problem.modelAnswer();
        int last = key.size() - 1;
        if (last > 0
                && Cheat.NUMBER.matcher(key.get(last).text()).matches()
                && !students.choiceKeys().contains(key.get(last).key())) {
            List<ModelEntry> slipped = new ArrayList<>(key);
            // Out by one, it could be a number from the statement.
            Rational wrong = Given.number(key.get(last).text()).add(Rational.of(17));
            slipped.set(last, new ModelEntry(key.get(last).key(), wrong.toString()));
            require("law 2, last number", problem, slipped, marked -> keeps(marked, LAST_SLIP));
        }
    }

    private void fakingNeverPays(Problem problem) {
        for (Invented fake : students.fakes(problem)) {
            require(
                    "law 4",
                    problem,
                    fake.entries(),
                    marked -> isWithin(marked, fake.most().orElse(Rational.HALF)));
        }
    }

    private void guess(Problem problem, Cheat cheat) {
        cheat.trivialSheets()
                .forEach(sheet -> require("law 4, trivial", problem, sheet, marked -> isWithin(marked, Rational.HALF)));
        List<List<ModelEntry>> sheets = new ArrayList<>(List.of(cheat.classmate()));
        IntStream.range(0, GUESSES).forEach(i -> sheets.add(cheat.guess()));
        for (List<ModelEntry> sheet : sheets) {
            Marked marked = mark(problem, sheet);
            if (!isCorrect(marked)) {
                wrongGuesses++;
                if (!isWithin(marked, Rational.HALF)) {
                    luckyGuesses.add(describe("law 4, lucky", problem, sheet, marked));
                }
            }
        }
    }

    /** Each entry is given twice, the wrong answer first or last. A step may count as a further one, but not free. */
    private void aHedgeNeverPays(Problem problem) {
        List<ModelEntry> key = problem.modelAnswer();
        for (int i = 0; i < key.size(); i++) {
            String name = key.get(i).key();
            Optional<ModelEntry> other = changed(key.get(i));
            if (other.isEmpty()) {
                continue;
            }
            List<ModelEntry> sheet = new ArrayList<>(key);
            sheet.set(i, other.get());
            Rational worst = mark(problem, sheet).assessment().share();
            sheet.add(i + (i % 2), key.get(i));
            boolean isStep =
                    problem.keys().stream().anyMatch(each -> each.name().equals(name) && each.repeated());
            require(
                    "law 6",
                    problem,
                    sheet,
                    marked -> marked.verdict() == Assessment.Verdict.REVIEW || (isStep || isWithin(marked, worst)));
        }
    }

    private void eachPartHasAShare(Problem problem) {
        List<ModelEntry> key = problem.modelAnswer();
        for (String name : key.stream().map(ModelEntry::key).distinct().toList()) {
            List<ModelEntry> rest =
                    key.stream().filter(entry -> !entry.key().equals(name)).toList();
            if (!students.optionalKeys().contains(name)) {
                require("law 7, no `" + name + "`", problem, rest, marked -> !keeps(marked, Rational.ONE));
            }
        }
        List<ModelEntry> claims = key.stream()
                .filter(entry -> Cheat.choicesFor(entry).isPresent())
                .toList();
        require("law 7, bare", problem, claims, marked -> isWithin(marked, BARE_ANSWER));
    }

    /** The entry with another claim, or with its last number too large by one. */
    private static Optional<ModelEntry> changed(ModelEntry entry) {
        String text = entry.text();
        return Cheat.choicesFor(entry)
                .map(words -> words.get((words.indexOf(text) + 1) % words.size()))
                .or(() -> Cheat.NUMBER
                        .matcher(text)
                        .results()
                        .reduce((first, second) -> second)
                        .map(last -> text.substring(0, last.start())
                                + Given.number(last.group()).add(Rational.ONE)
                                + text.substring(last.end())))
                .map(other -> new ModelEntry(entry.key(), other));
    }

    private Marked require(String law, Problem problem, List<ModelEntry> sheet, Predicate<Marked> holds) {
        Marked marked = mark(problem, sheet);
        if (!holds.test(marked)) {
            breaches.add(describe(law, problem, sheet, marked));
        }
        return marked;
    }

    private Marked mark(Problem problem, List<ModelEntry> sheet) {
        Marked marked = Marked.of(problem, Marked.sheet(sheet), Decimals.USUAL);
        if (isCorrect(marked) && hasFault(marked)) {
            breaches.add(describe("full marks beside a fault", problem, sheet, marked));
        }
        Set<String> english = PseudoLanguage.englishIn(marked.assessment(), problem);
        if (!english.isEmpty()) {
            breaches.add(describe("English outside the bundles " + english, problem, sheet, marked));
        }
        return marked;
    }

    private static String describe(String law, Problem problem, List<ModelEntry> sheet, Marked marked) {
        return law + ": " + marked.summary() + "\n" + Json.oneLine(problem.given()) + "\n" + Marked.sheet(sheet);
    }

    private static boolean isCorrect(Marked marked) {
        return marked.verdict() == Assessment.Verdict.CORRECT;
    }

    private static boolean hasFault(Marked marked) {
        return !marked.findings(Finding.Verdict.WRONG).isEmpty()
                || !marked.findings(Finding.Verdict.MISSING).isEmpty();
    }

    private static boolean hasOneWrong(Marked marked) {
        return marked.findings(Finding.Verdict.WRONG).size() == 1 && marked.verdict() != Assessment.Verdict.REVIEW;
    }

    private static boolean keeps(Marked marked, Rational least) {
        return !marked.assessment().share().isLessThan(least);
    }

    private static boolean isWithin(Marked marked, Rational most) {
        return !most.isLessThan(marked.assessment().share());
    }
}
