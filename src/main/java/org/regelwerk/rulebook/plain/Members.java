package org.regelwerk.rulebook.plain;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.Components;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** Which types and members a plain rule may name. */
final class Members {
    /** The packages whose types are facts. They reach files only through a context, which no rule can get. */
    private static final Pattern OF_FACTS =
            Pattern.compile("org\\.regelwerk\\.(?:facts|wacc|hydro|support|wind|pv|rates)((?:\\.(?!files\\b)\\w+)*)");

    /** The packages below those, whose records and enums a fact may carry. */
    private static final Pattern OF_CARRIED = Pattern.compile("org\\.regelwerk\\.(?:core|finance)(?:\\.\\w+)*");

    /** The members that only calculate, of the types that are no facts. The manual has the same list. */
    static final Map<Class<?>, List<String>> LISTED = listed();

    private Members() {}

    private static Map<Class<?>, List<String>> listed() {
        Map<Class<?>, String> all = new LinkedHashMap<>();
        all.put(Object.class, "equals toString");
        all.put(Enum.class, "name ordinal compareTo");
        all.put(
                Figure.class,
                "ZERO ONE HUNDRED of input computed function ruled named inexact plus minus times dividedBy power negate abs percent floor round min max"
                        + " isAbove isBelow signum value doubleValue isExact label unit");
        all.put(Figures.class, "sum mean median min");
        all.put(Text.class, "EMPTY of");
        all.put(Number.class, "intValue longValue doubleValue compareTo");
        all.put(
                BigDecimal.class,
                "new ZERO ONE TEN valueOf add subtract multiply divide divideToIntegralValue remainder negate abs min max"
                        + " signum round setScale scale precision movePointLeft movePointRight stripTrailingZeros"
                        + " intValueExact longValueExact toPlainString");
        all.put(MathContext.class, "DECIMAL32 DECIMAL64 DECIMAL128");
        all.put(Integer.class, "valueOf");
        all.put(Long.class, "valueOf");
        all.put(Boolean.class, "TRUE FALSE valueOf booleanValue");
        all.put(Math.class, "abs min max floorDiv floorMod");
        all.put(
                String.class,
                "valueOf length isEmpty isBlank contains startsWith endsWith indexOf substring concat strip trim"
                        + " toUpperCase toLowerCase equalsIgnoreCase compareTo");
        all.put(Locale.class, "ROOT");
        all.put(
                LocalDate.class,
                "of parse getYear getMonth getMonthValue getDayOfMonth getDayOfYear lengthOfMonth lengthOfYear isLeapYear"
                        + " isBefore isAfter isEqual compareTo plus minus plusDays plusMonths plusYears minusDays"
                        + " minusMonths minusYears withDayOfMonth withDayOfYear withMonth withYear until toEpochDay");
        all.put(
                YearMonth.class,
                "of from parse getYear getMonth getMonthValue lengthOfMonth lengthOfYear isBefore isAfter compareTo plus"
                        + " minus plusMonths plusYears minusMonths minusYears withMonth withYear atDay atEndOfMonth until");
        all.put(
                Period.class,
                "ZERO of ofDays ofMonths ofYears between getDays getMonths getYears toTotalMonths isNegative isZero");
        all.put(Month.class, "getValue");
        all.put(ChronoUnit.class, "between");
        all.put(Collection.class, "size isEmpty contains containsAll");
        all.put(List.class, "of copyOf get indexOf subList");
        all.put(Set.class, "of");
        all.put(Map.class, "size isEmpty get getOrDefault containsKey");
        all.put(Optional.class, "of empty isPresent isEmpty get orElse orElseThrow");
        Map<Class<?>, List<String>> split = new LinkedHashMap<>();
        all.forEach((type, names) -> split.put(type, List.of(names.split(" "))));
        return Collections.unmodifiableMap(split);
    }

    static boolean holdsFacts(String packageName) {
        return OF_FACTS.matcher(packageName).matches();
    }

    /** A public record, enum or interface of the facts' packages; a code of the core is one too. */
    static boolean isFact(Class<?> type) {
        boolean code = type.getPackageName().equals(Figure.class.getPackageName())
                && (type == Unit.class || type.getSimpleName().equals("Code"));
        return Modifier.isPublic(type.getModifiers())
                && (code
                        || (holdsFacts(type.getPackageName())
                                && (type.isRecord() || type.isEnum() || type.isInterface())));
    }

    /** A record, an enum or a choice of records that a fact may carry. It can be made and read, and nothing else. */
    private static boolean isCarried(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && OF_CARRIED.matcher(type.getPackageName()).matches()
                && (type.isRecord() || type.isEnum() || type.isSealed());
    }

    /** A class that stands beside the facts, and holds their types or their formulas. Its kernels lie deeper. */
    private static boolean isBesideFacts(Class<?> type) {
        Matcher where = OF_FACTS.matcher(type.getPackageName());
        return Modifier.isPublic(type.getModifiers())
                && where.matches()
                && (where.group(1).isEmpty() || Stream.of(type.getClasses()).anyMatch(Members::isFact));
    }

    /** Whether a rule may hold a value of this type. */
    static boolean isValue(Class<?> type) {
        return type.isPrimitive()
                ? type != void.class
                : LISTED.containsKey(type)
                        || Set.of(Record.class, Comparable.class, Double.class, RoundingMode.class)
                                .contains(type)
                        || isFact(type)
                        || isCarried(type);
    }

    static boolean mayBeNamed(Class<?> type) {
        return isValue(type) || isBesideFacts(type);
    }

    static boolean mayBeMade(Class<?> type) {
        return (isFact(type) && !type.isEnum() && !type.isInterface())
                || (isCarried(type)
                        && type.isRecord()
                        && Stream.of(type.getConstructors()).allMatch(Members::takesValues))
                || LISTED.getOrDefault(type, List.of()).contains("new");
    }

    static boolean allows(Class<?> owner, Field field) {
        return Modifier.isFinal(field.getModifiers())
                && (field.isEnumConstant()
                        || isListed(owner, field.getName())
                        || (isOurs(field.getDeclaringClass()) && isValue(field.getType())));
    }

    /** A listed method, or one of a fact that takes and gives nothing but values. */
    static boolean allows(Class<?> owner, Method method) {
        Class<?> home = method.getDeclaringClass();
        boolean ours = isFact(home)
                || (isCarried(home) && isComponent(method))
                || (Modifier.isStatic(method.getModifiers())
                        && isBesideFacts(home)
                        && home.getPackageName().split("\\.", -1).length == 3);
        return isListed(owner, method.getName()) || (ours && isValue(method.getReturnType()) && takesValues(method));
    }

    private static boolean isComponent(Method method) {
        Class<?> home = method.getDeclaringClass();
        return home.isRecord() && Components.of(home).stream().anyMatch(part -> method.equals(part.getAccessor()));
    }

    private static boolean takesValues(Executable member) {
        return Stream.of(member.getParameterTypes())
                .allMatch(type -> isValue(type.isArray() ? type.getComponentType() : type));
    }

    private static boolean isOurs(Class<?> type) {
        return isFact(type) || isBesideFacts(type);
    }

    private static boolean isListed(Class<?> owner, String member) {
        return LISTED.entrySet().stream()
                .anyMatch(entry -> entry.getKey().isAssignableFrom(owner)
                        && entry.getValue().contains(member));
    }
}
