package aci.mc.networks;

/** One of the model's scalar functions, prepared for blocks. The output may be the same array as the input. */
interface Curve {
    void at(float[] in, float[] out);
}
