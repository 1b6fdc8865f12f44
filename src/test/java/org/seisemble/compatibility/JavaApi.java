package org.seisemble.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.core.Axis;

/** What a program can do with the public packages. A change that breaks none loses no line. */
final class JavaApi {
  private static final String PUBLIC =
      "org\\.seisemble\\.(core|engine\\.(gibbs|statics|marine|velan|dix|fill))";

  /** Every class of the product, apart from the vector kernels, which may not load. */
  static final List<Class<?>> PRODUCT =
      new ClassFileImporter()
          .importUrl(Axis.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .filter(type -> !type.getName().contains(".Vector"))
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  private JavaApi() {}

  static List<Class<?>> publicTypes() {
    return PRODUCT.stream()
        .filter(type -> type.getPackageName().matches(PUBLIC) && visible(type))
        .toList();
  }

  private static boolean visible(Class<?> type) {
    return visible(type.getModifiers())
        && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static List<String> lines(List<Class<?>> types) {
    return types.stream()
        .flatMap(type -> offers(type).map(offer -> type.getName() + ": " + offer))
        .map(line -> line.replaceAll("org\\.seisemble\\.|java\\.lang\\.", ""))
        .toList();
  }

  static Stream<String> offers(Class<?> type) {
    List<String> offers = new ArrayList<>();
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    offers.add(kind + variables(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> offers.add("is a " + parent.getTypeName()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      // One more abstract method would break a user's subclass.
      offers.add(
          "may be extended, by implementing "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(JavaApi::signature)
                  .sorted()
                  .toList());
    }
    Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            type.getMethods(),
            type.getDeclaredFields(),
            type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> member.getDeclaringClass().getName().startsWith("org.seisemble."))
        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
        .forEach(member -> offers.add(signature(member)));
    return offers.stream().distinct();
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
    if (member instanceof Field field) {
      return modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable call = (Executable) member;
    String name =
        call instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(call.getGenericParameterTypes()) + (call.isVarArgs() ? "..." : "");
    String thrown = names(call.getGenericExceptionTypes());
    return modifiers
        + variables(call)
        + " "
        + name
        + "("
        + parameters
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(GenericDeclaration generic) {
    return Stream.of(generic.getTypeParameters())
        .map(
            variable -> " <" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
