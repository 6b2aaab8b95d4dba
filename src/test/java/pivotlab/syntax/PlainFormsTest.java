package pivotlab.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pivotlab.lp.Variable;

/** Each short cut must agree with the forgiving reader on whatever it accepts. The texts are often marred. */
class PlainFormsTest {
    private static final int TRIES = 20_000;
    private static final List<String> VARIABLES = List.of("x1", "x2", "w1", "z", "y", "s", "t", "e1", "X1");
    private static final List<String> BLEMISHES = List.of(
            "",
            " ",
            "  ",
            "-",
            "+",
            "/",
            "0",
            "1",
            "=",
            "<",
            ">",
            ",",
            ", ",
            "|",
            "(",
            ")",
            ".",
            "e",
            "i",
            "x",
            "t",
            " 1/2",
            "- ",
            "max ",
            ":",
            "*",
            "0000000000");

    private final Random random = new Random(8);

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String size() {
        return random.nextInt(13) + (random.nextBoolean() ? "" : "/" + random.nextInt(7));
    }

    private String number() {
        return (random.nextInt(3) == 0 ? "-" : "") + size();
    }

    private String numbers(int count, String between) {
        return Stream.generate(this::number).limit(count).collect(Collectors.joining(between));
    }

    private String sum() {
        StringBuilder sum = new StringBuilder(pick(List.of("", "", "-")));
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            sum.append(pick(List.of(size(), pick(VARIABLES), size() + pick(List.of(" ", "")) + pick(VARIABLES))));
            sum.append(terms > 1 ? pick(List.of(" + ", " - ", "+", "-")) : "");
        }
        return sum.toString();
    }

    private String statement() {
        return pick(List.of("max " + sum(), "x1, x2 >= 0", sum() + pick(List.of(" = ", " <= ", ">=")) + sum()));
    }

    private String marred(String text) {
        if (random.nextBoolean()) {
            return text;
        }
        int place = random.nextInt(text.length() + 1);
        int rest = Math.min(text.length(), place + random.nextInt(2));
        return marred(text.substring(0, place) + pick(BLEMISHES) + text.substring(rest));
    }

    private static String outcome(Supplier<?> reader) {
        try {
            return String.valueOf(reader.get());
        } catch (Unreadable e) {
            return "unreadable: " + e.reason();
        }
    }

    private void agree(
            Supplier<String> texts, Predicate<String> isPlain, Function<String, ?> quick, Function<String, ?> any) {
        int plain = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = marred(texts.get());
            if (isPlain.test(text)) {
                plain++;
                assertThat(outcome(() -> quick.apply(text))).as(text).isEqualTo(outcome(() -> any.apply(text)));
            }
        }
        assertThat(plain).as("texts that took the short cut").isBetween(TRIES / 20, TRIES * 9 / 10);
    }

    @Test
    void numbers() {
        agree(this::number, text -> PlainForms.number(text).isPresent(), NumberReader::read, NumberReader::readAny);
    }

    @Test
    void sums() {
        Supplier<Names> open = () -> Names.open(List.of(), "");
        Names fixed = Names.of(Variable.numbered("x", 2));
        for (Supplier<Names> names : List.of(open, () -> fixed)) {
            agree(
                    this::sum,
                    text -> PlainForms.sum(text, open.get()).isPresent(),
                    text -> ExpressionReader.read(text, names.get()),
                    text -> ExpressionReader.readAny(text, names.get()));
        }
    }

    @Test
    void vectors() {
        Names names = Names.of(Variable.numbered("x", 3));
        agree(
                () -> "(" + numbers(2 + random.nextInt(2), ", ") + ")",
                text -> PlainForms.tuple(text).isPresent(),
                text -> VectorReader.read(Passage.of(text), names, 2),
                text -> VectorReader.readAny(Passage.of(text), names, 2));
    }

    @Test
    void matrices() {
        agree(
                () -> numbers(2, "  ") + " | " + number() + "\n" + numbers(3, " "),
                text -> text.lines().allMatch(line -> PlainForms.row(line).isPresent()),
                text -> MatrixReader.read(Passage.of(text), 2, List.of(3, 2)),
                text -> MatrixReader.readAny(Passage.of(text), 2, List.of(3, 2)));
    }

    @Test
    void statements() {
        agree(
                () -> statement() + "\n" + statement(),
                text -> Passage.of(text).lines().stream().map(Line::text).allMatch(PlainForms::isStatement),
                text -> Statements.of(Passage.of(text)),
                text -> Statements.ofAny(Passage.of(text)));
    }

    @Test
    void keys() {
        List<String> names = List.of("pivot", "x1", "next", "the x", "E2", "x1234", "a".repeat(32));
        agree(
                () -> pick(names) + pick(List.of(": ", " = ", ":=", "")) + sum(),
                text -> KeyedLine.general(text).isPresent(),
                KeyedLine::of,
                KeyedLine::general);
    }

    @Test
    void relations() {
        for (int i = 0; i < TRIES; i++) {
            String text = marred(marred(statement()));
            List<String> symbols = new ArrayList<>();
            assertThat(Statements.sides(text, symbols)).as(text).containsExactly(Statements.RELATION.split(text, -1));
            assertThat(symbols)
                    .isEqualTo(Statements.RELATION
                            .matcher(text)
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }
}
