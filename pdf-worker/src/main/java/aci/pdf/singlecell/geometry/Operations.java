package aci.pdf.singlecell.geometry;

/**
 * Counts the work of a single cell's analysis on this thread. Unlike time, the count is the same on every machine, so a
 * test can hold the estimate of cost to it. Each loop's weight makes an operation about a nanosecond.
 */
public final class Operations {
    private static final ThreadLocal<long[]> COUNT = ThreadLocal.withInitial(() -> new long[1]);

    /** Until someone asks, nothing is counted, since that takes a third of a quick analysis. Each asker sees its own write. */
    private static boolean wanted;

    private Operations() {}

    public static void add(long operations) {
        if (wanted) {
            COUNT.get()[0] += operations;
        }
    }

    public static long of(Runnable work) {
        wanted = true;
        long before = COUNT.get()[0];
        work.run();
        return COUNT.get()[0] - before;
    }
}
