package aci.model.networks;

import org.jspecify.annotations.Nullable;

/** A limit on one of the two losses; or on how often SINR, ACI or I/N may pass a level. */
public record NetworkCriterion(
        @Nullable Double maxThroughputLoss,
        @Nullable Double maxEdgeThroughputLoss,
        @Nullable Double maxProbability,
        @Nullable Double minSinrDb,
        @Nullable Double maxAciDbm,
        @Nullable Double maxInrDb) {}
