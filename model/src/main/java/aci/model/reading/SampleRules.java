package aci.model.reading;

/** Bounds the size of a simulation. */
final class SampleRules {
    private static final long MAX_LINK_SAMPLES = 100_000_000_000L;

    private SampleRules() {}

    /** @param linksName what the links of one sample go to */
    static void apply(Field samples, long links, String linksName) {
        if (samples.value().asLong() * links > MAX_LINK_SAMPLES) {
            samples.expected("at most " + MAX_LINK_SAMPLES / links + " with " + links + " " + linksName
                    + " (samples times " + linksName + " may reach 1e11)");
        }
    }
}
