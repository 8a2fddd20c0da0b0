package aci.files.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
    /** Longitudes and latitudes are those of PROJ 9.1.1. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            26711, false, 400000, 3800000, -118.08803, 34.33824
            5880, false, 5655638, 8244066, -47.88, -15.79
            3399, true, 5411785, 5657958, 13.74, 51.05
            27700, false, 305286.0, 610578.2, -3.496361, 55.380006
            2154, false, -103688.6, 6229160.2, -6.824000, 42.711500
            32633, false, 271867.4, 1393814.2, 12.900000, 12.600000
            32756, false, 412224.1, 2455644.0, 150.900000, -68.000000
            25832, false, 336329.0, 5051248.2, 6.901500, 45.595500
            26918, false, 312256.0, 4056769.5, -77.100000, 36.638000
            3857, false, -14026255.8, -8298467.6, -126.000000, -59.542000
            28992, false, 44244.8, 357003.3, 3.802789, 51.191628
            2056, false, 2538157.4, 1107624.3, 6.638685, 46.117271
            21781, true, 538157.4, 107624.3, 6.638685, 46.117271
            31467, true, 3422437.5, 5367670.0, 7.950627, 48.442017
            2180, true, 259599.6, 246762.3, 15.641500, 50.039500
            3006, true, 327313.7, 6329506.6, 12.151000, 57.076500
            3035, true, 3423527.7, 6063499.1, -23.518500, 75.710500
            2263, false, 1014521.4, 155887.6, -73.891000, 40.594500
            2229, false, 5850432.3, 1545824.4, -120.325000, 33.217500
            28355, false, 333576.0, 5054786.7, 144.901500, -44.641000
            7855, false, 333576.0, 5054786.7, 144.901500, -44.641000
            2193, true, 1224677.2, 4967492.1, 168.209000, -45.345500
            4547, true, 394092.7, 2778595.7, 112.950000, 25.109500
            4490, false, 82.792500, 22.229000, 82.792500, 22.229000
            4258, false, -7.658000, 40.657500, -7.658000, 40.657500
            4269, false, -169.607000, 25.649500, -169.607000, 25.649500
            4267, false, -120.045000, 45.160000, -120.046101, 45.159822
            4277, false, -3.495000, 55.380000, -3.496361, 55.380006
            6669, true, -96913.0, -539784.7, 128.513500, 28.127000
            28407, true, 7336156.8, 5053861.8, 36.898534, 45.599867
            31370, false, 57672.7, 55174.7, 3.086215, 49.800933
            27572, false, 176809.6, 1864078.7, -2.905848, 43.651466
            23700, true, 501713.8, 93061.4, 17.127412, 46.165714
            2100, false, 218395.5, 3978522.0, 20.881063, 35.913146
            2039, false, 141729.1, 437608.6, 34.398683, 30.024884
            3067, false, 168606.2, 6725396.8, 20.956500, 60.527500
            3301, true, 354391.4, 6419371.5, 21.544500, 57.892000
            2048, true, 65528.0, 3753349.9, 18.291500, -33.905000
            3031, false, -395752.8, -287531.2, -126.000000, -85.500000
            32661, true, -327457.1, 3690996.6, -126.000000, 64.500000
            29873, false, 130123.1, 207087.1, 110.858562, 1.872418
            5685, false, 5407980.8, 5478942.4, 13.729286, 49.440450
            3375, false, 131813.6, 236973.5, 99.190000, 2.132000
            3068, true, 10265.1, 5567.1, 13.188792, 52.376606
            6201, false, 1472623.4, 298684.2, -86.341472, 44.118001
            5070, false, -1966528.6, 773964.2, -116.108000, 28.155500
            3395, false, -14026255.8, -7404688.9, -126.000000, -55.400000
            6933, false, -12157271.3, -6364267.7, -126.000000, -60.200000
            20790, false, 118667.2, 85572.4, -9.055732, 37.733059
            31251, true, -34808.0, 195258.1, 9.876271, 46.895453
            5514, false, -827010.1, -1239789.8, 13.659651, 48.228910
            27200, false, 2134659.9, 5529539.7, 168.209066, -45.343882
            4302, false, -61.776500, 10.082000, -61.775769, 10.085741
            2314, false, 124423.5, 84094.7, -61.775769, 10.085741
            30200, false, 188520.4, 127416.2, -61.775769, 10.085741
            4748, false, 178.691500, -16.924500, 178.687820, -16.923167
            4752, false, 177.424000, -18.159500, 177.420276, -18.158049
            4293, false, 10.794500, -28.586500, 10.794295, -28.586299
            29333, false, -40635.1, 6820754.8, 9.472942, -28.629794
            29371, true, -75152.9, -406881.1, 11.710716, -18.323740
            29373, true, 72539.7, -93116.6, 12.301149, -21.157986
            29375, true, 69677.8, 516518.0, 14.299416, -26.661988
            29377, true, 70096.0, 566435.2, 16.292196, -27.112456
            29379, true, 69328.4, 579616.5, 18.298977, -27.231458
            29381, true, 73464.7, -67813.4, 20.290317, -21.386502
            29383, true, 74879.4, -404502.5, 22.290138, -18.345284
            29385, true, 85686.8, -434452.5, 24.188951, -18.074321
            """)
    void positionIsThatOfProj(int code, boolean xIsNorth, double east, double north, double lonDeg, double latDeg) {
        Projection projection = Projection.of("EPSG:" + code, null);
        assertThat(Positions.distanceM(
                        projection.convert(new Feature.Xy(east, north)), new Feature.Xy(lonDeg, latDeg), false))
                .isLessThan(Proj4jConversion.serves(code) ? 20 : 5);
        assertThat(projection.xIsNorth()).isEqualTo(xIsNorth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4807 | another unit than degrees
            2383 | cannot be shifted to WGS 84
            5174 | cannot be shifted to WGS 84
            10993 | cannot be shifted to WGS 84
            31300 | cannot be converted to within 20 m
            26708 | cannot be converted to within 20 m
            5171 | cannot be converted to within 20 m
            4087 | cannot be converted to within 20 m
            5513 | not a system of coordinates that can be converted
            """)
    void systemThatWouldBeWrongIsRefusedWithWhatToDo(int code, String cause) {
        assertThatThrownBy(() -> Projection.of("EPSG:" + code, null))
                .hasMessageContainingAll("EPSG:" + code, cause, "convert the file to WGS 84");
    }

    @Test
    void codeMustNameASystemForMaps() {
        assertThatThrownBy(() -> Projection.of("999999", null)).hasMessageContaining("none by that number");
        assertThatThrownBy(() -> Projection.of("5701", null)).hasMessageContaining("no system of positions");
        Feature.Xy place = new Feature.Xy(545_000, 258_000);
        assertThat(Projection.of("7405", null).convert(place))
                .isEqualTo(Projection.of("27700", null).convert(place));
    }

    @Test
    void placeBeyondTheDatumsShiftsIsRefused() {
        Projection britain = Projection.of("27700", null);
        assertThatThrownBy(() -> britain.convert(new Feature.Xy(500_000, 2_700_000)))
                .hasMessageContainingAll("lies outside EPSG:27700", "no known shift");
        // The Canary Islands lie outside ETRS89's area, and are mapped in it all the same.
        assertThat(Projection.of("4258", null).convert(new Feature.Xy(-15.4, 28.1)))
                .isEqualTo(new Feature.Xy(-15.4, 28.1));
    }
}
