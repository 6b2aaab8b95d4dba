package pivotlab.document;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An equation of Word's editor (OMML) as LaTeX. DOCX and RTF both hold these. */
final class OfficeMath {
    private final Predicate<Xml> isWithdrawn;

    /** The test is given the properties of each run. */
    OfficeMath(Predicate<Xml> isWithdrawn) {
        this.isWithdrawn = isWithdrawn;
    }

    String latex(Xml node) {
        Xml settings = node.child(node.name() + "Pr");
        return switch (node.name()) {
            case "del", "moveFrom" -> "";
            case "r" -> run(node);
            case "oMathPara" -> String.join("\n", each(node, "oMath"));
            case "eqArr" -> String.join("\n", each(node, "e"));
            case "m" ->
                Latex.table(node.all("mr").stream().map(row -> each(row, "e")).toList());
            case "f" ->
                settings.setting("type").equals("noBar")
                        ? part(node, "num") + "\n" + part(node, "den")
                        : Latex.fraction(part(node, "num"), part(node, "den"));
            case "sSub", "sSup", "sSubSup" -> Latex.scripts(part(node, "e"), part(node, "sub"), part(node, "sup"));
            case "sPre" -> Latex.scripts("{}", part(node, "sub"), part(node, "sup")) + part(node, "e");
            case "limLow" -> Latex.scripts(part(node, "e"), part(node, "lim"), "") + " ";
            case "limUpp" -> Latex.scripts(part(node, "e"), "", part(node, "lim")) + " ";
            case "nary" ->
                Latex.scripts(Latex.symbols(sign(settings, "chr", "∫")), part(node, "sub"), part(node, "sup")) + " "
                        + part(node, "e");
            case "d" ->
                Latex.fenced(
                        sign(settings, "begChr", "("),
                        String.join(Latex.symbols(sign(settings, "sepChr", "|")) + " ", each(node, "e")),
                        sign(settings, "endChr", ")"));
            case "func" -> part(node, "fName") + " " + part(node, "e");
            case "rad" -> Latex.root(part(node, "deg"), part(node, "e"));
            case "acc" -> Latex.accent(sign(settings, "chr", "^"), part(node, "e"));
            case "bar" -> settings.setting("pos").equals("top") ? Latex.accent("¯", part(node, "e")) : part(node, "e");
            case "borderBox" ->
                Stream.of("strikeH", "strikeBLTR", "strikeTLBR")
                                .anyMatch(line -> settings.child(line).isOn())
                        ? ""
                        : part(node, "e");
            case "phant" ->
                settings.child("show").exists() && !settings.child("show").isOn() ? " " : part(node, "e");
            default -> node.name().endsWith("Pr") ? "" : inside(node);
        };
    }

    private String run(Xml run) {
        List<Xml> properties = run.all("rPr");
        if (properties.stream().anyMatch(isWithdrawn)) {
            return "";
        }
        String text = run.find("t").stream().map(Xml::text).collect(Collectors.joining());
        boolean words = properties.stream().anyMatch(each -> each.child("nor").isOn());
        String latex = words ? Latex.words(text) : Latex.symbols(text);
        // Upright words such as "max" are runs of their own, which the editor spaces.
        boolean name = !words
                && text.length() > 1
                && Strings.skipLetters(text, 0) == text.length()
                && properties.stream().anyMatch(each -> each.setting("sty").equals("p"));
        return (run.child("br").exists() ? "\n" : "") + (name ? " " + latex + " " : latex);
    }

    private String inside(Xml node) {
        StringBuilder latex = new StringBuilder();
        for (Xml child : node.children()) {
            latex.append(latex(child));
        }
        return latex.toString();
    }

    private String part(Xml node, String name) {
        return inside(node.child(name));
    }

    private List<String> each(Xml node, String name) {
        return node.find(name).stream().map(this::inside).toList();
    }

    private static String sign(Xml settings, String name, String usual) {
        return settings.child(name).exists() ? settings.setting(name) : usual;
    }
}
