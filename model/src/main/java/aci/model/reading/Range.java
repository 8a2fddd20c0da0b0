package aci.model.reading;

import aci.model.text.Text;

/** The values that a numeric field allows, both ends included. */
record Range(double min, double max) {
    boolean contains(double value) {
        return value >= min && value <= max;
    }

    String describe() {
        return "from " + Text.number(min) + " to " + Text.number(max);
    }
}
