package aci.pdf.networks.downlink;

import aci.model.networks.Point;
import aci.model.networks.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lays the unit square over an area, so that equal shares of it cover equal ground, and near points stay near. The first
 * coordinate sweeps the area from west to east, and the second runs north along the cross-section there.
 */
final class AreaSweep {
    private record Side(Point west, Point east) {
        double northM(double eastM) {
            return west.northM()
                    + (east.northM() - west.northM()) * (eastM - west.eastM()) / (east.eastM() - west.eastM());
        }
    }

    /** Between the eastings of two corners. Going north, the sides lead into the area and out of it by turns. */
    private record Strip(double westM, double eastM, List<Side> sides) {
        double crossSectionM(double atM) {
            double sumM = 0;
            for (int i = 0; i < sides.size(); i += 2) {
                sumM += sides.get(i + 1).northM(atM) - sides.get(i).northM(atM);
            }
            return sumM;
        }
    }

    private final List<Strip> strips = new ArrayList<>();

    /** West of each strip, and last the whole. */
    private final double[] areasM2;

    AreaSweep(Region region) {
        List<Side> sides = new ArrayList<>();
        for (List<Point> part : region.parts()) {
            for (int i = 0; i < part.size(); i++) {
                Point a = part.get(i);
                Point b = part.get((i + 1) % part.size());
                sides.add(a.eastM() < b.eastM() ? new Side(a, b) : new Side(b, a));
            }
        }
        double[] cornersM = region.parts().stream()
                .flatMap(List::stream)
                .mapToDouble(corner -> corner.eastM() + 0.0)
                .sorted()
                .distinct()
                .toArray();
        areasM2 = new double[cornersM.length];
        for (int i = 1; i < cornersM.length; i++) {
            double westM = cornersM[i - 1];
            double eastM = cornersM[i];
            Strip strip = new Strip(
                    westM,
                    eastM,
                    sides.stream()
                            .filter(side -> side.west.eastM() <= westM && side.east.eastM() >= eastM)
                            .sorted(Comparator.comparingDouble(side -> side.northM(westM) + side.northM(eastM)))
                            .toList());
            strips.add(strip);
            areasM2[i] = areasM2[i - 1] + (eastM - westM) * strip.crossSectionM((westM + eastM) / 2);
        }
    }

    /** Both shares lie between 0 and 1, ends excluded. */
    Point place(double eastShare, double northShare) {
        double wantedM2 = eastShare * areasM2[strips.size()];
        int found = Arrays.binarySearch(areasM2, Math.nextUp(wantedM2));
        int index = found >= 0 ? found - 1 : -found - 2;
        while (areasM2[index + 1] == areasM2[index]) {
            index--;
        }
        Strip strip = strips.get(index);
        // The cross-section changes in a straight line, so the area swept is a parabola.
        double share = (wantedM2 - areasM2[index]) / (areasM2[index + 1] - areasM2[index]);
        double westM = strip.crossSectionM(strip.westM);
        double eastM = strip.crossSectionM(strip.eastM);
        double hereM = Math.sqrt(westM * westM + share * (eastM * eastM - westM * westM));
        double atM = strip.westM
                + (strip.eastM - strip.westM) * share * (westM + eastM) / Math.max(Double.MIN_NORMAL, westM + hereM);

        double leftM = northShare * hereM;
        int side = 0;
        for (; side + 2 < strip.sides.size(); side += 2) {
            double pieceM = strip.sides.get(side + 1).northM(atM)
                    - strip.sides.get(side).northM(atM);
            if (leftM <= pieceM) {
                break;
            }
            leftM -= pieceM;
        }
        return new Point(atM, strip.sides.get(side).northM(atM) + leftM);
    }
}
