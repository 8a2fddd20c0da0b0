package aci.model.distribution;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the simulation of two networks has counted.
 *
 * @param aci at ACIR = 0 dB
 * @param alone SINR without the interferer; its sums are of the throughput
 * @param byRung SINR at each point of the ACIR grid; its sums are of the throughput that is lost there
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record NetworkTally(SampleTally aci, LevelCounts wantedDbm, Sinr alone, List<Sinr> byRung) {
    /** @param sumOfProducts of each sample's figure and its throughput alone */
    public record Sinr(
            LevelCounts levelsDb, BigDecimal sumBitsPerHz, BigDecimal sumOfSquares, BigDecimal sumOfProducts) {
        public Sinr {
            if (Stream.of(sumBitsPerHz, sumOfSquares, sumOfProducts).anyMatch(sum -> Math.abs(sum.scale()) > 400)) {
                throw new IllegalArgumentException("not sums of throughput");
            }
        }

        Sinr plus(Sinr other) {
            return new Sinr(
                    levelsDb.plus(other.levelsDb),
                    sumBitsPerHz.add(other.sumBitsPerHz),
                    sumOfSquares.add(other.sumOfSquares),
                    sumOfProducts.add(other.sumOfProducts));
        }
    }

    public NetworkTally plus(NetworkTally other) {
        return new NetworkTally(
                aci.plus(other.aci),
                wantedDbm.plus(other.wantedDbm),
                alone.plus(other.alone),
                Pairs.add(byRung, other.byRung, Sinr::plus));
    }
}
