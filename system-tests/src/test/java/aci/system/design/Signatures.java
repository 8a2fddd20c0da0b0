package aci.system.design;

import aci.mc.engine.MonteCarloEngine;
import aci.pdf.engine.AnalyticEngine;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes public types by one line for each fact that a caller may rely on, so that an addition changes no line. */
final class Signatures {
    /** Every class has these, whether or not it declares them. */
    private static final Set<String> OF_OBJECT = Set.of("equals(java.lang.Object)", "hashCode()", "toString()");
    /** Its value is meant to change with each release. */
    private static final String VERSION = "aci.model.Version.CURRENT";

    private Signatures() {}

    /** The public types of the model, and the two engines. */
    static List<String> ofApi() {
        Stream<Class<?>> model = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("aci.model").stream()
                        .map(JavaClass::reflect);
        return Stream.concat(model, Stream.of(AnalyticEngine.class, MonteCarloEngine.class))
                .filter(Signatures::reachable)
                .flatMap(Signatures::of)
                .sorted()
                .toList();
    }

    private static Stream<String> of(Class<?> type) {
        return Stream.of(
                        Stream.of(declaration(type)),
                        supertypes(type).map(supertype -> "is a " + supertype.getTypeName()),
                        visible(type.getDeclaredConstructors()).map(Signatures::constructor),
                        visible(type.getDeclaredMethods())
                                .filter(method -> !OF_OBJECT.contains(call(method)))
                                .map(Method::toGenericString),
                        visible(type.getDeclaredFields()).map(Signatures::field))
                .flatMap(facts -> facts)
                .map(fact -> type.getName() + ": " + fact.replace(type.getName() + ".", ""));
    }

    private static boolean reachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || reachable(type.getEnclosingClass()));
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Arrays.stream(members)
                .filter(member -> !member.isSynthetic())
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    /** Not {@link Class#toGenericString}, whose wording differs between JDKs. */
    private static String declaration(Class<?> type) {
        if (type.isEnum()) {
            return "public enum";
        }
        String kind = type.isInterface() ? "interface" : type.isRecord() ? "record" : "class";
        return Modifier.toString(type.getModifiers() & Modifier.classModifiers())
                + (type.isSealed() ? " sealed " : " ")
                + kind
                + Arrays.stream(type.getTypeParameters())
                        .map(Signatures::typeParameter)
                        .collect(Collectors.joining());
    }

    private static String typeParameter(TypeVariable<?> variable) {
        return " <" + variable.getName() + " extends " + names(variable.getBounds()) + ">";
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .filter(supertype -> supertype != Object.class && supertype != Record.class);
    }

    /** With a record's parameter names, since two components of one type could otherwise change places unseen. */
    private static String constructor(Constructor<?> constructor) {
        String signature = constructor.toGenericString();
        return constructor.getDeclaringClass().isRecord()
                ? Arrays.stream(constructor.getParameters())
                        .map(Parameter::getName)
                        .collect(Collectors.joining(", ", signature + " of ", ""))
                : signature;
    }

    private static String call(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes()) + ")";
    }

    private static String field(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class)
                && !VERSION.equals(field.getDeclaringClass().getName() + "." + field.getName());
        try {
            return field.toGenericString() + (constant ? " = " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(","));
    }
}
