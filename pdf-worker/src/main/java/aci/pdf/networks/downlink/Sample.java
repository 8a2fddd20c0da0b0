package aci.pdf.networks.downlink;

import java.util.function.IntUnaryOperator;

/**
 * What sets one handset apart from others at the same place. Over the handsets each of these is spread evenly.
 *
 * @param common the shadowing that all masts share, as a standard normal value
 * @param serverWeights how many levels of the server each one stands for
 * @param roundingUp a level between two steps goes to the upper one if it is past this share of the way, from 0 to 1
 */
record Sample(double common, IntUnaryOperator serverWeights, double roundingUp) {
    /** For a handset that has no others to make up for it. */
    static Sample whole(double common) {
        return new Sample(common, level -> 1, 0.5);
    }
}
