package aci.mc.networks;

import aci.model.networks.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a simple polygon, concave or not, into triangles. Between the heights of two corners, its edges pair off from
 * west to east; the trapezoid of a pair grows northward for as long as the pair lasts, and is then halved.
 */
final class Triangles {
    record Triangle(Point a, Point b, Point c) {
        double areaM2() {
            return Math.abs((b.eastM() - a.eastM()) * (c.northM() - a.northM())
                            - (c.eastM() - a.eastM()) * (b.northM() - a.northM()))
                    / 2;
        }
    }

    private record Edge(Point south, Point north) {
        Point at(double northM) {
            double share = (northM - south.northM()) / (north.northM() - south.northM());
            return new Point(south.eastM() + share * (north.eastM() - south.eastM()), northM);
        }
    }

    private record Sides(Edge west, Edge east) {}

    private Triangles() {}

    static List<Triangle> of(List<Point> outline) {
        List<Edge> edges = new ArrayList<>();
        Point a = outline.get(outline.size() - 1);
        for (Point b : outline) {
            edges.add(a.northM() < b.northM() ? new Edge(a, b) : new Edge(b, a));
            a = b;
        }
        double[] levelsM =
                outline.stream().mapToDouble(Point::northM).sorted().distinct().toArray();
        List<Triangle> triangles = new ArrayList<>();
        Map<Sides, Double> openSinceM = new LinkedHashMap<>();
        for (int i = 0; i < levelsM.length; i++) {
            double levelM = levelsM[i];
            double middleM = (levelM + levelsM[Math.min(i + 1, levelsM.length - 1)]) / 2;
            List<Edge> crossing = edges.stream()
                    .filter(edge -> edge.south.northM() <= levelM && edge.north.northM() > levelM)
                    .sorted(Comparator.comparingDouble(edge -> edge.at(middleM).eastM()))
                    .toList();
            Map<Sides, Double> stillOpen = new LinkedHashMap<>();
            for (int j = 0; j < crossing.size(); j += 2) {
                Sides sides = new Sides(crossing.get(j), crossing.get(j + 1));
                Double sinceM = openSinceM.remove(sides);
                stillOpen.put(sides, sinceM == null ? levelM : sinceM);
            }
            openSinceM.forEach((sides, sinceM) -> {
                triangles.add(new Triangle(sides.west.at(sinceM), sides.east.at(sinceM), sides.east.at(levelM)));
                triangles.add(new Triangle(sides.west.at(sinceM), sides.east.at(levelM), sides.west.at(levelM)));
            });
            openSinceM = stillOpen;
        }
        return triangles.stream().filter(triangle -> triangle.areaM2() > 0).toList();
    }
}
