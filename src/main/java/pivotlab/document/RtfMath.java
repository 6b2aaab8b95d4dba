package pivotlab.document;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An equation in RTF, which is Word's OMML with a control word for each element. */
final class RtfMath {
    private static final Set<String> SETTINGS =
            Set.of("begChr", "endChr", "sepChr", "chr", "type", "pos", "show", "strikeH", "strikeBLTR", "strikeTLBR");
    private static final Set<String> ELEMENTS = Set.of(
            "oMath",
            "oMathPara",
            "e",
            "f",
            "num",
            "den",
            "d",
            "m",
            "mr",
            "eqArr",
            "sSub",
            "sSup",
            "sSubSup",
            "sPre",
            "sub",
            "sup",
            "nary",
            "limLow",
            "limUpp",
            "lim",
            "func",
            "fName",
            "rad",
            "deg",
            "acc",
            "bar",
            "borderBox",
            "phant");

    private RtfMath() {}

    static Optional<String> latex(RtfGroup equation, Budget budget) {
        if (equation.name().startsWith("moMath") || !equation.find("moMath").isEmpty()) {
            Xml math = Xml.element("oMath", Map.of(), convert(equation));
            return Optional.of(new OfficeMath(any -> false).latex(math));
        }
        // LibreOffice saves some equations, such as one that starts with a minus, only as a drawing of their text.
        return equation.find("pict").stream()
                .filter(picture -> picture.word("wmetafile").isPresent())
                .map(picture -> picture.text().replace(" ", ""))
                .filter(hex -> hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit))
                .findFirst()
                .flatMap(hex -> Metafile.latex(HexFormat.of().parseHex(hex), budget));
    }

    /** A group that only sets a font gives its content. */
    private static List<Xml> convert(RtfGroup group) {
        String name = group.name().startsWith("m") ? group.name().substring(1) : "";
        if (SETTINGS.contains(name)) {
            return List.of(Xml.element(name, Map.of("val", group.text().strip()), List.of()));
        }
        if (name.equals("mathPict") || (group.isOptional() && name.isEmpty())) {
            return List.of();
        }
        List<Xml> children = new ArrayList<>();
        boolean withdrawn = false;
        for (RtfGroup.Item item : group.items()) {
            if (item instanceof RtfGroup.Word word && RtfFile.WITHDRAWING.contains(word.name())) {
                withdrawn = word.number() != 0;
            } else if (item instanceof RtfGroup.Inner inner && !withdrawn) {
                children.addAll(convert(inner.group()));
            } else if (item instanceof RtfGroup.Text text && !withdrawn) {
                Xml characters = Xml.element("t", Map.of(), List.of(Xml.ofText(text.text())));
                children.add(Xml.element("r", Map.of(), List.of(characters)));
            }
        }
        return ELEMENTS.contains(name) || name.endsWith("Pr")
                ? List.of(Xml.element(name, Map.of(), children))
                : children;
    }
}
