package aci.model.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import aci.model.NetworkSamples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentTest {
    private static Deployment deploy(String fields) {
        return Deployment.of(NetworkSamples.scenario(fields).environment());
    }

    @Test
    void cellWithinTenMetresOfAnEarlierMastStandsOnIt() {
        List<Mast> masts = deploy(
                        "'victim':{'hexGrid':{'rings':0,'siteDistanceM':500},'azimuthsDeg':[0]},"
                                + "'interferer':{'cells':[{'eastM':6,'northM':8},{'eastM':6,'northM':8.01},{'eastM':6,'northM':17}]}")
                .masts();
        assertThat(masts).extracting(Mast::place).containsExactly(new Point(0, 0), new Point(6, 8.01));
        assertThat(masts.get(0).sectors()).extracting(Mast.Sector::victim).containsExactly(true, false);
        assertThat(masts.get(1).sectors()).hasSize(2);
    }

    @Test
    void cellHasItsNetworksSettingsUnlessItGivesItsOwn() {
        List<Mast> masts = deploy(
                        "'interferer':{'heightM':20,'tiltDeg':4,'transmitDbm':40,'antenna':'tr36814','cells':["
                                + "{'eastM':99,'northM':0},{'eastM':99,'northM':0,'heightM':9,'tiltDeg':0,'transmitDbm':30,'antenna':'omni'}]}")
                .masts();
        assertThat(masts.get(7).sectors())
                .extracting(
                        Mast.Sector::heightM,
                        Mast.Sector::tiltDeg,
                        Mast.Sector::transmitDbm,
                        cell -> cell.antenna().peakDbi())
                .containsExactly(tuple(20.0, 4.0, 40.0, 14.0), tuple(9.0, 0.0, 30.0, 0.0));
    }

    @Test
    void defaultAreaIsWhatLiesNearestToTheVictimsCentreSite() {
        Region region = deploy(
                        "'victim':{'hexGrid':{'rings':1,'siteDistanceM':750,'offsetM':1000,'offsetBearingDeg':90}}")
                .region();
        Point centre = new Point(1000, 0);
        assertThat(region.areaM2()).isCloseTo(750 * 750 * Math.sqrt(3) / 2, within(1e-6));
        for (int bearingDeg = 0; bearingDeg < 360; bearingDeg += 60) {
            assertThat(region.contains(centre.toward(bearingDeg, 374.9))).isTrue();
            assertThat(region.distanceM(centre.toward(bearingDeg, 380))).isCloseTo(5, within(1e-9));
        }
    }

    @Test
    void discKeepsItsAreaAndAConcavePolygonItsNotch() {
        assertThat(deploy("'handsets':{'area':{'eastM':5,'northM':5,'radiusM':100}}")
                        .region()
                        .areaM2())
                .isCloseTo(Math.PI * 1e4, within(1e-6));
        Region notched = new Region(
                List.of(new Point(0, 0), new Point(0, 20), new Point(10, 10), new Point(20, 20), new Point(20, 0)),
                null);
        assertThat(notched.areaM2()).isEqualTo(300);
        assertThat(notched.contains(new Point(10, 15))).isFalse();
        assertThat(notched.contains(new Point(2, 10))).isTrue();
        assertThat(notched.probes()).allMatch(place -> notched.distanceM(place) == 0);
    }

    @Test
    void sharesAddUpToOneAndNoiseCoversTheVictimsChannel() {
        Deployment deployment = deploy("'handsets':{'groups':[{'share':0.333},{'share':0.666,'shadowingSigmaDb':4}]}");
        assertThat(deployment.groups().get(0).share()).isCloseTo(1 / 3.0, within(1e-12));
        assertThat(deployment.groups())
                .extracting(Handsets.Group::shadowingSigmaDb)
                .containsExactly(10.0, 4.0);
        assertThat(deployment.noiseDbm()).isCloseTo(-95, within(1e-9));
    }

    @Test
    void inDegreesTheOriginIsTheAreasMiddleAndAzimuthsFollowTheMeridian() {
        Deployment deployment = deploy("'victim':{'hexGrid':{'rings':0,'siteDistanceM':500}},"
                + "'interferer':{'cells':[{'latitudeDeg':60,'longitudeDeg':-179,'azimuthDeg':90}]},"
                + "'handsets':{'area':{'polygon':[{'latitudeDeg':59.99,'longitudeDeg':179.99},"
                + "{'latitudeDeg':60.01,'longitudeDeg':179.99},{'latitudeDeg':60,'longitudeDeg':-179.99}]}}");
        assertThat(deployment
                        .plane()
                        .project(60, 180)
                        .distanceM(deployment.masts().get(0).place()))
                .isCloseTo(0, within(1e-6));
        // Meridians converge by the difference in longitude times the sine of the latitude.
        assertThat(deployment.masts().get(1).sectors().get(0).azimuthDeg())
                .isCloseTo(90 - Math.sin(Math.toRadians(60)), within(1e-3));
    }

    /** Geodesics on WGS 84 by Vincenty's inverse formula, with their azimuths at both ends. */
    @ParameterizedTest
    @CsvSource({
        "-37.95103342, 144.42486789, -37.65282114, 143.92649554, 54972.271, -53.1318, -52.8264",
        "48.2, 16.3, 48.205, 16.308, 814.081, 46.9229, 46.9289",
        "48.2, 16.3, 48.3, 16.1, 18553.963, -53.1052, -53.2544",
        "0, 0, 0, 0.1, 11131.949, 90, 90",
        "-16.8, 179.95, -16.7, -179.9, 19449.309, 55.3411, 55.2979",
        "78.2, 15.6, 78.3, 16.6, 25334.658, 63.3637, 64.3427"
    })
    void projectionKeepsGeodesics(
            double fromLatitudeDeg,
            double fromLongitudeDeg,
            double latitudeDeg,
            double longitudeDeg,
            double geodesicM,
            double leavingDeg,
            double arrivingDeg) {
        TangentPlane plane = new TangentPlane(fromLatitudeDeg, fromLongitudeDeg);
        Point place = plane.project(latitudeDeg, longitudeDeg);
        // An arc s falls on the plane as R sin(s / R).
        double shortenedM = geodesicM - Math.pow(geodesicM, 3) / (6 * 6.371e6 * 6.371e6);
        assertThat(place.distanceM(new Point(0, 0))).isCloseTo(shortenedM, within(0.01));
        assertThat(Math.toDegrees(Math.atan2(place.eastM(), place.northM()))).isCloseTo(leavingDeg, within(1e-4));
        // The plane turns a direction off the radius by up to (s / R)² / 4, which is 0.001° at 55 km.
        assertThat(arrivingDeg + plane.northBearingDeg(latitudeDeg, longitudeDeg))
                .isCloseTo(leavingDeg, within(0.002));
        assertThat(plane.globeDistanceM(latitudeDeg, longitudeDeg)).isCloseTo(geodesicM, within(0.005 * geodesicM));
    }

    /** TR 36.942 table A.2, to its 0.01. */
    @ParameterizedTest
    @CsvSource({"-11, 0", "-10, 0.08", "0, 0.60", "10, 2.08", "20, 3.99", "22, 4.39", "23, 4.40"})
    void defaultThroughputIsThatOfTr36942(double sinrDb, double bitsPerHz) {
        assertThat(NetworkSamples.scenario("").throughput().bitsPerHz(sinrDb)).isCloseTo(bitsPerHz, within(0.01));
    }
}
