package aci.pdf.networks.rows;

/**
 * Gets the vector loops compiled. Until then they are a hundred times slower, and so the compiler, which takes the most
 * often run methods first, would come to them only after the rest of the engine.
 */
public final class WarmUp {
    /** More than the optimising compiler waits for. */
    private static final int CALLS = 6000;

    private WarmUp() {}

    public static void run() {
        Row a = Row.zero(0, 3 * Row.BLOCK);
        Row b = Row.zero(0, 4 * Row.BLOCK);
        float[] masses = new float[Row.BLOCK];
        for (int call = 0; call < CALLS && Row.onVectors(); call++) {
            Loops.BEST.add(a, 0, 1, b, 0, a.re.length);
            Loops.BEST.addProduct(a, b, 0, b, 0);
            Loops.BEST.convolve(a, b, 0, masses, call % masses.length);
            Loops.BEST.enter(a, a, b, 0, 1, a, a, call % 3);
        }
    }
}
