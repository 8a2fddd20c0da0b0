package aci.model.scenario;

import java.util.ArrayList;
import java.util.List;

/** A centre site and rings of sites around it. One lattice axis lies along bearing 0. */
public record HexGrid(int rings, double siteDistanceM, double offsetM, double offsetBearingDeg) {
    public int siteCount() {
        return siteCount(rings);
    }

    public static int siteCount(int rings) {
        return 1 + 3 * rings * (rings + 1);
    }

    public List<Interferer> sites() {
        double centreAlongM = offsetM * StrictMath.cos(Math.toRadians(offsetBearingDeg));
        double centreAcrossM = offsetM * StrictMath.sin(Math.toRadians(offsetBearingDeg));
        List<Interferer> sites = new ArrayList<>();
        for (int i = -rings; i <= rings; i++) {
            for (int j = Math.max(-rings, -rings - i); j <= Math.min(rings, rings - i); j++) {
                double alongM = centreAlongM + siteDistanceM * (i + j / 2.0);
                double acrossM = centreAcrossM + siteDistanceM * j * Math.sqrt(3) / 2;
                sites.add(new Interferer(
                        StrictMath.hypot(alongM, acrossM), Math.toDegrees(StrictMath.atan2(acrossM, alongM)), 0, 1));
            }
        }
        return sites;
    }
}
