package aci.model.reading;

import aci.model.text.Text;

/** The values that a numeric field allows, both ends included. */
record Range(double min, double max) {
    static final Range LEVEL_DB = new Range(-300, 300);
    static final Range ATTENUATION_DB = new Range(0, 300);
    static final Range BEARING_DEG = new Range(-360, 360);
    static final Range DISTANCE_M = new Range(0, 1e9);
    static final Range GUARD_BAND_MHZ = new Range(0, 1000);
    static final Range PROBABILITY = new Range(1e-6, 1 - 1e-6);

    boolean contains(double value) {
        return value >= min && value <= max;
    }

    String describe() {
        return "from " + Text.number(min) + " to " + Text.number(max);
    }
}
