package pivotlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.testing.Folder;

/** Tries the check of released classes on two versions of a made-up class. */
class CompatibilityTest {
    private static final String IMPORTS = "package made; import org.apiguardian.api.API; import java.util.List; ";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            class A { public class B {} }          ¦ class A { class B {} }                  ¦ made.A$B: is gone
            class A { protected void f() {} }      ¦ class A {}                              ¦ f(): void` is gone
            class A { public A(int i) {} }         ¦ class A { public A(long i) {} }         ¦ new(int)` is gone
            class A { public List<Long> x; }       ¦ class A { public List<Byte> x; }        ¦ Long>` is gone
            class A { public int x; }              ¦ class A { public final int x = 0; }     ¦ int` became final
            class A { public void f() {} }         ¦ class A { public final void f() {} }    ¦ void` became final
            class A { public void f() {} }         ¦ class A { protected void f() {} }       ¦ no longer public
            class A { public static void f() {} }  ¦ class A { public void f() {} }          ¦ no longer static
            class A { public A(int... i) {} }      ¦ class A { public A(int[] i) {} }        ¦ no longer varargs
            class A {}                             ¦ class A { public A() throws Exception {} } ¦ new()` is gone
            class A {}                             ¦ final class A {}                        ¦ A: became final
            class A {}                             ¦ abstract class A {}                     ¦ A: became abstract
            class A<T> {}                          ¦ class A<T extends Number> {}            ¦ declared class<T
            class A implements Cloneable {}        ¦ class A {}                              ¦ Cloneable` is gone
            enum A { X, Y }                        ¦ enum A { X }                            ¦ field Y
            interface A {}                         ¦ interface A { void f(); }               ¦ new and abstract
            interface A {}                         ¦ interface A extends Runnable {}         ¦ new and abstract
            interface A { default void f() {} }    ¦ interface A { void f(); }               ¦ became abstract
            class A {}                             ¦ class A { public class B {} }           ¦ not released
            class A {} ¦ class A { @API(status = API.Status.STABLE) public class B {} }      ¦ not released
            """)
    void findsABreak(String old, String now, String fault) throws Exception {
        assertThat(faults(old, now, "")).singleElement().asString().contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            final class A { protected int x; } ¦ @Deprecated class A { public int x; public void f() {} }
            interface A { void f(); }          ¦ interface A { default void f() {} default void g() {} }
            class A { public void f() {} }     ¦ class A extends B {} class B { public void f() {} }
            enum A { X }                       ¦ enum A { X {}, Y }
            class A {} ¦ class A { @API(status = API.Status.INTERNAL) public class B { public class C {} } }
            """)
    void allowsAHarmlessChange(String old, String now) throws Exception {
        assertThat(faults(old, now, "")).isEmpty();
    }

    @Test
    void anInternalPackageExcusesNewClassesButNotBreaks() throws Exception {
        assertThat(faults(
                        "class A { public int x; }",
                        "class A { public class B {} }",
                        "@API(status = API.Status.INTERNAL) "))
                .containsExactly("made.A: `field x: int` is gone or changed");
    }

    private List<String> faults(String old, String now, String onPackage) throws Exception {
        Listing released = Listing.parse(
                compiled("old", old, "", classes -> classes.promised().text()));
        return compiled("now", now, onPackage, classes -> Compatibility.faults(released, classes));
    }

    private <T> T compiled(String version, String source, String onPackage, Function<PublicClasses, T> use)
            throws Exception {
        Folder folder = new Folder(scratch.resolve(version));
        Path guardian = Path.of(
                API.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String[] arguments = {
            "-proc:none",
            "-cp",
            guardian.toString(),
            folder.write("made/A.java", IMPORTS + "public " + source).toString(),
            folder.write("made/package-info.java", onPackage + IMPORTS).toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.root().toUri().toURL()}, API.class.getClassLoader())) {
            return use.apply(PublicClasses.in(folder.root(), loader));
        }
    }
}
