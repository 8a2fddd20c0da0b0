package aci.pdf.networks;

/** One mast from one position: a link for each state that it can be in. */
record Heard(int mast, Cells cells, Link[] links) {
    /** Unshadowed and without ceilings, averaged over the states. */
    double power(Link.Blend blend) {
        double power = 0;
        for (Link link : links) {
            power += link.probability * link.total.of(blend);
        }
        return power;
    }

    /** The other network's cells, unshadowed and held to their ceilings, averaged over the states. */
    double medianOther() {
        double power = 0;
        for (Link link : links) {
            power += link.probability * (link.onsetDb > 0 ? link.total.other() : link.others(0, 0));
        }
        return power;
    }

    /** The probability that a cell is at its ceiling. */
    double atCeiling(double common) {
        double probability = 0;
        for (Link link : links) {
            probability += link.atCeiling(common);
        }
        return probability;
    }

    Link likeliest() {
        return links.length == 1 || links[0].probability >= links[1].probability ? links[0] : links[1];
    }

    boolean nearCeiling() {
        return links[0].nearCeiling() || links[links.length - 1].nearCeiling();
    }
}
