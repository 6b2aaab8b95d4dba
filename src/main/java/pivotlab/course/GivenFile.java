package pivotlab.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramFile;

/** Lets {@code given} name a program's file, as {@code lp: farm.mps}. Issued problems hold the program itself. */
final class GivenFile {
    private static final Pattern FILE_NAME = Pattern.compile("(?i)[^\\n<>=]+\\.(?:lp|mps|txt)");

    private GivenFile() {}

    /** The spec with the named file's program, in algebraic form, in place of its name. */
    static Field filledIn(Field spec, Path specPath) {
        if (!(spec.node() instanceof Node.Mapping top)) {
            return spec;
        }
        List<Node.Member> members = new ArrayList<>();
        for (Node.Member member : top.members()) {
            if (member.key().equalsIgnoreCase("given") && member.value() instanceof Node.Mapping given) {
                List<Node.Member> settings = given.members().stream()
                        .map(setting -> filledIn(setting, specPath))
                        .toList();
                members.add(new Node.Member(member.key(), new Node.Mapping(settings, given.line()), member.line()));
            } else {
                members.add(member);
            }
        }
        return new Field(spec.file(), spec.name(), new Node.Mapping(members, top.line()), spec.line());
    }

    private static Node.Member filledIn(Node.Member setting, Path specPath) {
        if (!setting.key().matches("(?i)lp|file")
                || !(setting.value() instanceof Node.Scalar name)
                || !FILE_NAME.matcher(name.text()).matches()) {
            return setting;
        }
        Path file = specPath.resolveSibling(name.text().replace('\\', '/'));
        if (!Files.exists(file)) {
            throw new InputException(
                    specPath.toString(),
                    setting.line(),
                    "there is no " + file + "; give the path from the spec's own folder");
        }
        String program =
                Printer.program(ProgramFile.read(file, Optional.empty()).plainlyNamed());
        return new Node.Member("lp", new Node.Scalar(program, false, setting.line()), setting.line());
    }
}
