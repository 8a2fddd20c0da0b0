package aci.pdf.numerics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the latest few values of a costly function, so that the tiles of a run need not each work it out. */
public final class Recent<K, V> {
    private final int kept;
    private final Map<K, V> values = new LinkedHashMap<>();

    public Recent(int kept) {
        this.kept = kept;
    }

    public synchronized V get(K key, Supplier<V> work) {
        V value = values.computeIfAbsent(key, unseen -> work.get());
        if (values.size() > kept) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
