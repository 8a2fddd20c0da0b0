package aci.pdf.networks;

import aci.model.distribution.NetworkAnalysis;
import aci.model.distribution.NetworkLevels;

/**
 * A pass that is inverted twice, to see how much its bandwidth matters.
 *
 * @param blurred with half the bandwidth
 * @param blur the distance between the two
 */
record Probe(
        Resolution resolution,
        int sharpness,
        NetworkLevels sharp,
        NetworkLevels blurred,
        double blur,
        double probability,
        double operations) {
    static Probe of(Pass pass, Resolution resolution, int sharpness) {
        NetworkLevels sharp = pass.levels(false);
        NetworkLevels blurred = pass.levels(true);
        return new Probe(
                resolution,
                sharpness,
                sharp,
                blurred,
                NetworkAnalysis.distance(sharp, blurred),
                pass.probability(),
                pass.operations());
    }

    double aciBlur() {
        return NetworkAnalysis.distance(sharp.aciDbm(), blurred.aciDbm());
    }

    /**
     * What {@link NetworkAnalysis#unresolved} counts, if this bandwidth is the last. Where each doubling leaves a share r
     * of the blur, all further ones add up to r / (1 - r) of it; the estimate takes that to be 2 unless it is less.
     *
     * @param blurBefore at half this sharpness; 0 where that is not known
     */
    long unresolved(double blurBefore) {
        double share = blurBefore > blur ? Math.min(1, blur / (blurBefore - blur) / 2) : 1;
        return blur <= TileBudget.MAX_BLUR ? 0 : Math.round(share * blur * probability * NetworkLevels.WHOLE);
    }
}
