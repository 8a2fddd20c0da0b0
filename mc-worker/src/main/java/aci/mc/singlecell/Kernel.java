package aci.mc.singlecell;

/** Simulates one block of samples, without allocating. */
interface Kernel {
    /** Writes levels in octaves over the references of {@link Links}; I/C only where that asks for it. */
    void simulate(float[] aciOct, float[] icrOct);
}
