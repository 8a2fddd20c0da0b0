package aci.pdf.networks;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.distribution.NetworkAnalysis;
import aci.model.message.Job;
import aci.model.networks.Environment;
import aci.model.networks.NetworkScenario;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class RoughTileIT {
    @Test
    void previewOfTheMacroCaseIsWithinAHundredthAndKnowsItsError() {
        ObjectNode scenario = Analyses.json("""
                {'networks':{'victim':{'hexGrid':{'rings':2,'siteDistanceM':750}},
                             'interferer':{'hexGrid':{'rings':2,'siteDistanceM':750,'offsetM':433,'offsetBearingDeg':30}}},
                 'propagation':{'pathLossExponent':3.76,'pathLossAt1KmDb':128.1,'shadowingSigmaDb':10}}""");
        Environment environment = ((NetworkScenario) Analyses.read(scenario)).environment();
        NetworkAnalysis full = Analyses.analyse(scenario, 1);

        NetworkAnalysis preview =
                TileAnalysis.of(new Job.Tile("run", "test", environment, Analyses.LADDER, 0, 1).roughly());

        assertThat(NetworkAnalysis.distance(full.levels(), preview.levels()))
                .isPositive()
                .isLessThan(1e-2)
                .isLessThan(preview.cdfError(Analyses.LADDER.checked()) + full.cdfError(Analyses.LADDER.checked()));
    }
}
