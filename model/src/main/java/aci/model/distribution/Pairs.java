package aci.model.distribution;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Adds two lists entry by entry. */
final class Pairs {
    private Pairs() {}

    static <T> List<T> add(List<T> a, List<T> b, BinaryOperator<T> plus) {
        if (a.size() != b.size()) {
            throw new IllegalArgumentException("lists of " + a.size() + " and " + b.size() + " do not add");
        }
        return IntStream.range(0, a.size())
                .mapToObj(i -> plus.apply(a.get(i), b.get(i)))
                .toList();
    }
}
