package aci.pdf.singlecell.laplace;

/** Complex values at consecutive nodes of a grid, from node {@code first}. */
record Samples(int first, double[] re, double[] im) {
    static Samples zeros(int first, int length) {
        return new Samples(first, new double[length], new double[length]);
    }

    int length() {
        return re.length;
    }

    int end() {
        return first + re.length;
    }

    /** The values from one node up to another: zero before the first, and the last one after it. */
    Samples extendedTo(int from, int to) {
        Samples extended = zeros(from, to - from);
        for (int node = Math.max(from, first); node < to; node++) {
            int index = Math.min(node - first, re.length - 1);
            extended.re[node - from] = re[index];
            extended.im[node - from] = im[index];
        }
        return extended;
    }
}
