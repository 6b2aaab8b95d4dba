package pivotlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import pivotlab.math.Rational;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "work",
            "math",
            "lp",
            "network",
            "syntax",
            "document",
            "exercise",
            "course",
            "grading",
            "lms",
            "render",
            "practice",
            "cli");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pivotlab");

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        assertThat(SOURCE)
                .allMatch(type -> LAYERS.contains(type.getPackageName().split("\\.", -1)[1]));
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] below = LAYERS.stream()
                    .skip(layer + 1)
                    .map(name -> "pivotlab." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("pivotlab." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void theContractKnowsNoType() {
        noClasses()
                .that()
                .resideInAPackage("pivotlab.exercise")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("pivotlab.exercise.*")
                .check(SOURCE);
        slices().matching("pivotlab.exercise.(*)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyDrawingUsesFloatingPoint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pivotlab.render")
                .should()
                .callMethod(Rational.class, "toDouble")
                .check(SOURCE);
    }

    @Test
    void librariesStayInTheirLayers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pivotlab.render")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("freemarker..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("pivotlab.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("pivotlab.practice")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jline..")
                .check(SOURCE);
    }
}
