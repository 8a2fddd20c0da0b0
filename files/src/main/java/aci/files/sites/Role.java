package aci.files.sites;

import static aci.files.sites.Role.Words.ANTENNA;
import static aci.files.sites.Role.Words.AXIS;
import static aci.files.sites.Role.Words.DEGREES;
import static aci.files.sites.Role.Words.LAT;
import static aci.files.sites.Role.Words.LON;
import static aci.files.sites.Role.Words.OWNER;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column can be taken for. Titles are matched whole, in lower case and with only their letters and digits, so one
 * with a word that is not understood, as in "Height (AMSL)", is never taken.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
enum Role {
    NAME(
            "the name",
            "name",
            List.of(),
            "(cell|sector|transmitter)name",
            "name|nom|nombre|label|title|bezeichnung",
            "(cell|sector|transmitter|e?utrancell)(id)?|e?cid?",
            "(site|station|tower|mast|enodeb|enb)name|nomsite|standort(name)?",
            "(site|station|tower|mast|enodeb|enb)(id|code|ref|number|no)?|opref",
            "id|ref"),
    LATITUDE("the latitude", "latitude|lat|latitudedeg", List.of(), OWNER + LAT + DEGREES + "(y|n|north|s|south)?"),
    LONGITUDE(
            "the longitude", "longitude|lon|lng|longitudedeg", List.of(), OWNER + LON + DEGREES + "(x|e|east|w|west)?"),
    LATITUDE_MINUTES("the latitude's minutes", "latitudeminutes", List.of(), OWNER + LAT + "(m|mn|min|mins|minutes?)"),
    LATITUDE_SECONDS("the latitude's seconds", "latitudeseconds", List.of(), OWNER + LAT + "(sc|sec|secs|seconds?)"),
    LATITUDE_SIDE(
            "north or south", "latitudeside", List.of(), "(" + LAT + ")?ns|" + LAT + "(dir(ection)?|hem(isphere)?)"),
    LONGITUDE_MINUTES(
            "the longitude's minutes", "longitudeminutes", List.of(), OWNER + LON + "(m|mn|min|mins|minutes?)"),
    LONGITUDE_SECONDS(
            "the longitude's seconds", "longitudeseconds", List.of(), OWNER + LON + "(s|sc|sec|secs|seconds?)"),
    LONGITUDE_SIDE(
            "east or west", "longitudeside", List.of(), "(" + LON + ")?ew|" + LON + "(dir(ection)?|hem(isphere)?)"),
    X(
            "the easting",
            "x|east|easting|eastm",
            List.of(),
            "(utm|coord|point|pos|site)?(x|eastings?|east|rechtswert)" + AXIS),
    Y(
            "the northing",
            "y|north|northing|northm",
            List.of(),
            "(utm|coord|point|pos|site)?(y|northings?|north|hochwert)" + AXIS),
    POINT("the position", "point|position|wkt", List.of(), "wkt|(the)?geom(etry)?|lat(itude)?(lon|lng|long|longitude)"),
    AZIMUTH(
            "the azimuth",
            "azimuth|azimuthdeg",
            Unit.ANGLES,
            OWNER + "(azimuth?|azimute|azi?m?|bearing)(true|fromnorth)?",
            OWNER + "(direction|dir|orientation|heading|richtung|hauptstrahlrichtung)"),
    HEIGHT(
            "the height",
            "height",
            Unit.LENGTHS,
            "(" + ANTENNA + "(height|ht|hgt|h|hohe|hoehe)|(hauteur|altura|height|h)(of)?" + ANTENNA
                    + "|hba|rad(iation)?cent(er|re))(agl|aboveground(level)?)?",
            "(cell|sector)?(height|ht|hgt|hohe|hoehe|hauteur|altura|altezza)(agl|aboveground(level)?)?|agl",
            "(mast|tower|site|structure)(height|ht)(agl)?"),
    TILT("the tilt", "tilt|tiltdeg", Unit.ANGLES, OWNER + "((down)?tilt|neigung|inclinaison)"),
    TOTAL_TILT("the whole tilt", "totaltilt", Unit.ANGLES, "total(down)?tilt|(down)?tilttotal"),
    MECHANICAL_TILT(
            "the mechanical tilt",
            "mechanicaltilt",
            Unit.ANGLES,
            OWNER + "(m(ech(anical)?)?(down)?tilt|(down)?tiltm(ech(anical)?)?|mdt)"),
    ELECTRICAL_TILT(
            "the electrical tilt",
            "electricaltilt",
            Unit.ANGLES,
            OWNER + "(e(lec(trical|tric)?)?(down)?tilt|(down)?tilte(lec(trical)?)?|edt|ret)"),
    TRANSMIT(
            "the transmitter's power",
            "transmit|power|txpower|transmitpower",
            Unit.POWERS,
            "(cell|total)?((tx|transmit|transmitter|transmission|pa|conducted|output)(power|pwr)|transmit|tx|ptx|sendeleistung)"),
    EIRP("the radiated power (EIRP)", "eirp", Unit.POWERS, "(power|pwr|tx|max)?(eirp|pire|radiatedpower)(power)?"),
    ERP("the radiated power (ERP)", "erp", Unit.POWERS, "(power|pwr|tx|max)?erp(power)?"),
    /** One that does not say which it is. A user who names it has said, so it has no field of its own. */
    POWER("the power", "", Unit.POWERS, "(cell)?(power|pwr|leistung|puissance|potencia|potenza)"),
    ANTENNA_NAME(
            "the antenna's name",
            "antenna",
            List.of(),
            ANTENNA + "(pattern|file)|pattern(name|file)?|msi(file)?",
            ANTENNA + "(name|model)?");

    /** Parts of several patterns. */
    static final class Words {
        static final String OWNER = "(?:site|cell|sector|tower|station|antenna|ant|gps|geo|true)?";
        static final String ANTENNA = "(?:antenna|antennen?|antena|ant)";
        static final String LAT = "(?:lat|latitude|latitud|latitudine|breite|breitengrad)";
        static final String LON = "(?:lon|lng|long|longitude|longitud|longitudine|la?e?nge|la?e?ngengrad)";
        static final String DEGREES = "(?:in|wgs84|wgs|dd|dms|dec|decimal|d|deg|degrees)*";
        static final String AXIS = "(?:coord|coordinate|pos|utm|bng|osgb|l93|lambert93)?(?:in)?(?:m|met(?:re|er)s)?";

        private Words() {}
    }

    final String label;
    final List<Unit> units;
    /** What {@code --column} calls it; a unit may follow. */
    final Pattern field;
    /** The likeliest first. The unit, if there is one, is the group of that name. */
    final List<Pattern> titles;

    Role(String label, String fields, List<Unit> units, String... titles) {
        this.label = label;
        this.units = units;
        String unit = "(?:(?:in)?(?<unit>"
                + (units.isEmpty()
                        ? "\\b\\B"
                        : String.join(
                                "|", units.stream().map(each -> each.spellings).toList()))
                + ")(?:agl)?)?";
        field = Pattern.compile(fields.isEmpty() ? "\\b\\B" : "(?:" + fields + ")" + unit);
        this.titles = Stream.of(titles)
                .map(title -> Pattern.compile("(?:" + title + ")" + unit))
                .toList();
    }
}
