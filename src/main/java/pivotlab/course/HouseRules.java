package pivotlab.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.messages.Bundles;
import pivotlab.messages.Language;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;

/** A course's own prices and words. They go with the problems to each student, so that a self-check agrees. */
@API(status = API.Status.INTERNAL)
public record HouseRules(Prices prices, Language language) {
    public static final HouseRules USUAL = new HouseRules(Prices.USUAL, Language.USUAL);

    private static final String AMERICAN = "en-US";
    private static final String BRITISH = "en-GB";

    /** Reads the config's settings {@code prices}, {@code language} and {@code messages}. */
    static HouseRules read(Function<String, Optional<Field>> settings) {
        return read(settings, field -> {
            Map<String, Field> texts = opened(field).section().members();
            texts.forEach(HouseRules::check);
            return texts;
        });
    }

    /** A posted file may come from another version, so a message that this one lacks is no fault there. */
    static HouseRules readPosted(Section top) {
        return read(top::find, field -> field.section().members());
    }

    private static HouseRules read(
            Function<String, Optional<Field>> settings, Function<Field, Map<String, Field>> messages) {
        Prices prices = settings.apply("prices").map(HouseRules::prices).orElse(Prices.USUAL);
        boolean american =
                settings.apply("language").map(HouseRules::isAmerican).orElse(false);
        SortedMap<String, String> reworded = new TreeMap<>();
        settings.apply("messages")
                .map(messages)
                .ifPresent(texts ->
                        texts.forEach((id, text) -> reworded.put(id, text.text().strip())));
        return new HouseRules(prices, new Language(american, reworded));
    }

    private static boolean isAmerican(Field field) {
        String name = field.text().replace('_', '-');
        if (!name.equalsIgnoreCase(AMERICAN) && !name.equalsIgnoreCase(BRITISH)) {
            throw field.error("`language` chooses the spelling, en-GB or en-US; for another language, translate what "
                    + "`pivotlab messages` prints, and name that file under `messages`");
        }
        return name.equalsIgnoreCase(AMERICAN);
    }

    private static Prices prices(Field field) {
        Section section = field.section();
        SortedMap<Price, Rational> changed = new TreeMap<>();
        for (Price price : Price.values()) {
            section.find(Node.spelling(price))
                    .map(setting -> amount(price, setting))
                    .filter(amount -> !amount.equals(price.usual()))
                    .ifPresent(amount -> changed.put(price, amount));
        }
        section.finish();
        return new Prices(changed);
    }

    /** A mistake that cost nothing would give a wrong answer full marks. */
    private static Rational amount(Price price, Field field) {
        Rational amount = field.number();
        boolean isFree = amount.equals(price.isCost() ? Rational.ZERO : Rational.ONE);
        if (amount.signum() < 0 || Rational.ONE.isLessThan(amount) || isFree) {
            throw field.error(field.name() + " is " + Unreadable.quote(field.text()) + "; give a share "
                    + (price.isCost() ? "above 0, up to 1" : "from 0, below 1") + ", such as " + price.usual()
                    + " or 40%");
        }
        return amount;
    }

    /** The texts stand in the config, or in a file beside it. */
    private static Field opened(Field field) {
        if (!(field.node() instanceof Node.Scalar)) {
            return field;
        }
        Path file = Path.of(field.file()).resolveSibling(field.text().replace('\\', '/'));
        if (!Files.isRegularFile(file)) {
            throw field.error("there is no file " + file + "; make one with `pivotlab messages > messages.yml`");
        }
        return NodeReader.yaml(file);
    }

    private static void check(String id, Field text) {
        String usual = Bundles.find(id)
                .orElseThrow(() -> text.error("there is no message " + Unreadable.quote(id) + "; "
                        + Spelling.meant(id, Phrasebook.usual().keySet())
                                .map(meant -> "did you mean `" + meant + "`?")
                                .orElse("`pivotlab messages` lists them all")));
        if (!(text.node() instanceof Node.Scalar) || text.text().isBlank()) {
            throw text.error("give the text of `" + id + "` in double quotes, as in \"" + usual + "\"");
        }
        for (int number : Language.placeholders(text.text())) {
            if (!Language.placeholders(usual).contains(number)) {
                throw text.error(
                        "`" + id + "` has nothing to put for {" + number + "}; its usual text is \"" + usual + "\"");
            }
        }
    }

    /** The usual rules add nothing to a file. */
    Node.Mapping addedTo(Node.Mapping top) {
        Node.Mapping node = top;
        if (!prices.equals(Prices.USUAL)) {
            Map<String, Rational> byName = new TreeMap<>();
            prices.changed().forEach((price, amount) -> byName.put(Node.spelling(price), amount));
            node = node.with("prices", Node.mapping(byName, Node::of));
        }
        if (language.american()) {
            node = node.with("language", Node.of(AMERICAN));
        }
        return language.reworded().isEmpty()
                ? node
                : node.with("messages", Node.mapping(language.reworded(), Node::of));
    }
}
