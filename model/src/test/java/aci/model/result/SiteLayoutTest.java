package aci.model.result;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Samples;
import aci.model.result.SiteLayout.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteLayoutTest {
    private static List<Site> sites(String fields) {
        return SiteLayout.of(Samples.with(fields).scenario()).sites();
    }

    @Test
    void bearingsRunClockwiseFromNorth() {
        assertThat(
                        sites(
                                "'interferers':[{'distanceM':50,'count':2},{'distanceM':70,'bearingDeg':90},{'distanceM':100,'bearingDeg':-150}]"))
                .containsExactly(new Site(0, 50, 2), new Site(70, 0, 1), new Site(-50, -86.60254, 1));
    }

    @Test
    void gridStandsAroundItsOffsetCentreBesideTheListedSites() {
        assertThat(sites("'hexGrid':{'rings':1,'siteDistanceM':100,'offsetM':200,'offsetBearingDeg':90}"))
                .containsExactlyInAnyOrder(
                        new Site(0, 50, 2),
                        new Site(200, 0, 1),
                        new Site(200, 100, 1),
                        new Site(200, -100, 1),
                        new Site(286.60254, 50, 1),
                        new Site(286.60254, -50, 1),
                        new Site(113.39746, 50, 1),
                        new Site(113.39746, -50, 1));
    }
}
