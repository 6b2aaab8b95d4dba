package pivotlab.release;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import pivotlab.testing.Folder;

/** The compiled classes that another package can name: public or protected, and inside none that is not. */
record PublicClasses(List<Class<?>> types) {
    private static final int LISTED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    static PublicClasses in(Path folder, ClassLoader loader) throws ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String file : new Folder(folder).list("")) {
            if (file.endsWith(".class") && !file.endsWith("-info.class")) {
                types.add(Class.forName(file.replaceFirst("\\.class$", "").replace('/', '.'), false, loader));
            }
        }
        return new PublicClasses(
                types.stream().filter(PublicClasses::isReachable).toList());
    }

    /** The classes that are marked INTERNAL neither themselves, nor by an enclosing class, nor by their package. */
    PublicClasses withoutInternal() {
        return new PublicClasses(
                types.stream().filter(type -> !isInternal(type)).toList());
    }

    /** What a release promises. Working members inherited from the JDK are left out: they vary with its version. */
    Listing promised() {
        return listing(member -> !member.getDeclaringClass().getName().startsWith("java.")
                || Modifier.isAbstract(member.getModifiers()));
    }

    /** All that the classes offer, inherited or not, since a member may move up to a supertype. */
    Listing offered() {
        return listing(member -> true);
    }

    private Listing listing(Predicate<Member> wanted) {
        SortedMap<String, Listing.Outline> classes = new TreeMap<>();
        for (Class<?> type : types) {
            SortedMap<String, Set<String>> parts = new TreeMap<>();
            parts.put("declared " + kind(type) + parameters(type.getTypeParameters()), Set.of());
            supertypes(type).forEach(supertype -> parts.put("is " + supertype.getTypeName(), Set.of()));
            members(type).filter(wanted).forEach(member -> parts.putIfAbsent(signature(member), modifiers(member)));
            classes.put(type.getName(), new Listing.Outline(modifiers(type), parts));
        }
        return new Listing(classes);
    }

    private static boolean isReachable(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isInternal(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return saysInternal(type) || (outer == null ? saysInternal(type.getPackage()) : isInternal(outer));
    }

    private static boolean saysInternal(AnnotatedElement element) {
        API api = element.getDeclaredAnnotation(API.class);
        return api != null && api.status() == API.Status.INTERNAL;
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .flatMap(supertype -> {
                    Class<?> raw = (Class<?>)
                            (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
                    return Stream.concat(isReachable(raw) ? Stream.of(supertype) : Stream.empty(), supertypes(raw));
                });
    }

    /** An override comes before what it overrides. */
    private static Stream<Member> members(Class<?> type) {
        Stream<Member> inLine = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.<Member>concat(
                        Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())));
        return Stream.of(
                        inLine,
                        Stream.of(type.getDeclaredConstructors()),
                        Stream.of(type.getFields()),
                        Stream.of(type.getMethods()))
                .<Member>flatMap(members -> members)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return "field " + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        Executable call = (Executable) member;
        String checked = Stream.of(call.getExceptionTypes())
                .filter(thrown ->
                        !RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .collect(Collectors.joining(", "));
        return (call instanceof Constructor ? "new" : "method " + call.getName())
                + parameters(call.getTypeParameters())
                + "(" + names(call.getGenericParameterTypes(), ", ") + ")"
                + (call instanceof Method method
                        ? ": " + method.getGenericReturnType().getTypeName()
                        : "")
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String between) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(between));
    }

    private static Set<String> modifiers(Class<?> type) {
        Set<String> words = words(type.getModifiers());
        if (type.isSealed()) {
            words.add("sealed");
        }
        if (type.isEnum()) {
            // Giving a constant a body changes these, but nobody can extend an enum either way.
            words.removeAll(Set.of("abstract", "sealed"));
            words.add("final");
        }
        return words;
    }

    private static Set<String> modifiers(Member member) {
        Set<String> words = words(member.getModifiers());
        if (member instanceof Executable call && call.isVarArgs()) {
            words.add("varargs");
        }
        return words;
    }

    private static Set<String> words(int modifiers) {
        return new TreeSet<>(
                List.of(Modifier.toString(modifiers & LISTED_MODIFIERS).split(" ", -1)));
    }
}
