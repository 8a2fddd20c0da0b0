package aci.files.geo;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.Locale;
import java.util.Set;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.metadata.Identifier;
import org.opengis.referencing.NoSuchAuthorityCodeException;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.OperationMethod;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Undoes a system's projection with Apache SIS, and then shifts its datum. */
final class SisConversion implements Conversion {
    /** The projections that have been measured against PROJ. SIS has others, and some differ from it by kilometres. */
    private static final Set<String> METHODS = Set.of(
            "Transverse Mercator",
            "Transverse Mercator (South Orientated)",
            "Lambert Conic Conformal (1SP)",
            "Lambert Conic Conformal (2SP)",
            "Lambert Conic Conformal (2SP Michigan)",
            "Albers Equal Area",
            "American Polyconic",
            "Cassini-Soldner",
            "Hyperbolic Cassini-Soldner",
            "Hotine Oblique Mercator (variant A)",
            "Hotine Oblique Mercator (variant B)",
            "Lambert Azimuthal Equal Area",
            "Lambert Cylindrical Equal Area",
            "Mercator (variant A)",
            "Mercator (variant B)",
            "Popular Visualisation Pseudo Mercator",
            "Modified Azimuthal Equidistant",
            "Oblique Stereographic",
            "Polar Stereographic (variant A)",
            "Polar Stereographic (variant B)",
            "Stereographic_North_Pole",
            "Stereographic_South_Pole");

    /** Measured at over 20 m from PROJ somewhere in their area, where it takes another datum shift than we do. */
    private static final Set<Integer> DISPUTED =
            Set.of(2964, 3797, 4408, 5132, 5169, 5170, 5171, 5172, 26708, 29168, 32098);

    private final String name;
    private final CoordinateReferenceSystem system;
    private final boolean northFirst;
    private final MathTransform project;
    private final MathTransform unproject;
    private final DatumShift shift;

    /** @param system a projected or geographic one */
    SisConversion(String name, CoordinateReferenceSystem system, DatumShift shift)
            throws FactoryException, TransformException {
        this.name = name;
        this.system = system;
        this.shift = shift;
        // By name, since both axes of a polar system point north, or both south.
        northFirst = axis(0).getName().getCode().toLowerCase(Locale.ROOT).matches(".*(north|south|latitude).*");
        MathTransform toDegrees = DatumShift.toDegrees(geographic(system));
        if (system instanceof ProjectedCRS projected) {
            requireMeasured(projected.getConversionFromBase().getMethod());
            unproject = MathTransforms.concatenate(
                    projected.getConversionFromBase().getMathTransform().inverse(), toDegrees);
        } else if (Units.DEGREE.equals(axis(0).getUnit())) {
            unproject = toDegrees;
        } else {
            throw new UnreadableException(name + " counts angles in another unit than degrees; " + INSTEAD);
        }
        project = unproject.inverse();
        if (!shift.isKnown()) {
            throw new UnreadableException("the datum of " + name
                    + " cannot be shifted to WGS 84, so positions could be hundreds of metres off; " + INSTEAD);
        }
    }

    static SisConversion of(int code) {
        String name = "EPSG:" + code;
        if (DISPUTED.contains(code)) {
            throw new UnreadableException(name + " cannot be converted to within 20 m everywhere; " + INSTEAD);
        }
        try {
            // Heights are left aside.
            CoordinateReferenceSystem first =
                    CRS.getSingleComponents(Epsg.system(code)).get(0);
            if (!(first instanceof ProjectedCRS || first instanceof GeographicCRS)) {
                throw new UnreadableException(name + " is no system of positions on a map; " + Projection.ASK);
            }
            Identifier onDatum = IdentifiedObjects.getIdentifier(geographic(first), Citations.EPSG);
            return new SisConversion(
                    name, CRS.getHorizontalComponent(first), DatumShift.of(Integer.parseInt(onDatum.getCode())));
        } catch (NoSuchAuthorityCodeException e) {
            throw new UnreadableException(
                    name + " is not a system of coordinates that can be converted: EPSG has none by that number");
        } catch (FactoryException | TransformException | IllegalArgumentException e) {
            throw new UnreadableException(name + " is not a system of coordinates that can be converted; " + INSTEAD);
        }
    }

    static GeographicCRS geographic(CoordinateReferenceSystem system) {
        return system instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) system;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean inDegrees() {
        return system instanceof GeographicCRS;
    }

    @Override
    public boolean xIsNorth() {
        return !inDegrees() && (northFirst || axis(1).getAbbreviation().equalsIgnoreCase("X"));
    }

    @Override
    public Feature.Xy convert(Feature.Xy position) {
        double[] own =
                northFirst ? new double[] {position.y(), position.x()} : new double[] {position.x(), position.y()};
        double[] degrees = new double[2];
        double[] again = new double[2];
        try {
            unproject.transform(own, 0, degrees, 0, 1);
            project.transform(degrees, 0, again, 0, 1);
            if (!(Math.hypot(again[0] - own[0], again[1] - own[1]) < ROUND_TRIP && Math.abs(degrees[1]) <= 90)) {
                throw outside(position, "");
            }
            Feature.Xy world = shift.apply(new Feature.Xy(Math.IEEEremainder(degrees[0], 360), degrees[1]));
            if (world == null) {
                throw outside(position, " If so, its datum has no known shift in that place; " + INSTEAD);
            }
            return world;
        } catch (TransformException e) {
            throw outside(position, "");
        }
    }

    private void requireMeasured(OperationMethod method) {
        if (METHODS.stream().noneMatch(known -> IdentifiedObjects.isHeuristicMatchForName(method, known))) {
            throw new UnreadableException(
                    name + " has the projection " + Text.quote(method.getName().getCode())
                            + ", which cannot be converted to within 20 m; " + INSTEAD);
        }
    }

    private CoordinateSystemAxis axis(int index) {
        return system.getCoordinateSystem().getAxis(index);
    }
}
