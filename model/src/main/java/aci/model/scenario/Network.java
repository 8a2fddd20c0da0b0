package aci.model.scenario;

import java.util.List;

/**
 * The physical situation at ACIR = 0 dB.
 *
 * @param withCir whether C/I is needed and, the transmit power being fixed, has a distribution of its own
 */
public record Network(
        Cell cell, List<Interferer> sites, Coupling coupling, Propagation propagation, Power power, boolean withCir) {
    public static final int MAX_INTERFERERS = 1000;

    public Network {
        long count = sites.stream().mapToLong(Interferer::count).sum();
        if (count < 1 || count > MAX_INTERFERERS || sites.stream().anyMatch(site -> site.count() < 1)) {
            throw new IllegalArgumentException("a network has 1 to " + MAX_INTERFERERS + " interferers, got " + count);
        }
    }

    public int interfererCount() {
        return sites.stream().mapToInt(Interferer::count).sum();
    }
}
