package aci.pdf.rows;

/**
 * Gets the vector loops compiled. Until then they are a hundred times slower, and so the compiler, which takes the most
 * often run methods first, would come to them only after the rest of the engine.
 */
public final class WarmUp {
    /** More than the optimising compiler waits for. */
    private static final int CALLS = 6000;

    private static final int NODES = 5 * Row.BLOCK;

    private WarmUp() {}

    public static void run() {
        Row a = zero();
        Row b = zero();
        Row c = zero();
        Shelf shelf = new Shelf(2, 0, NODES);
        Pick pick = new Pick().set(shelf, 0, 0, 1, 0);
        float[][] taps = new float[2][Row.BLOCK];
        FilterPair pair = new FilterPair(taps, taps);
        for (int call = 0; call < CALLS && Row.onVectors(); call++) {
            a.add(b, 0, 1).addTwo(shelf, 0, 0, 1, 0).multiply(b, 0).addProduct(b, c, 0);
            Row.fold(a, b, c, c, 0);
            Row.fold(a, b, pick, pick, 0);
            pair.apply(a, Row.BLOCK);
        }
    }

    private static Row zero() {
        return new Row().open(0, NODES).settle().seal();
    }
}
