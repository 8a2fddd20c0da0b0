package aci.files.sites;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import aci.files.Notes;
import aci.files.geo.Feature;
import aci.files.table.Table;
import aci.model.antenna.AntennaSpec;
import aci.model.fields.FieldSpec;
import aci.model.fields.ScenarioFields;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads all of a row but its position.
 *
 * @param patternTiltDeg by an antenna's name, or "" for the network's, the tilt that its pattern already has
 */
record SiteReader(Columns columns, CellValues values, ToDoubleFunction<String> patternTiltDeg, Notes notes) {
    private static final FieldSpec CELL =
            ScenarioFields.TWO_NETWORKS.at("networks.victim.cells").entry(0);

    Site read(Table.Row row, Feature.Xy position) {
        Column azimuth = columns.get(Role.AZIMUTH);
        boolean omni = azimuth != null && row.cell(azimuth.index()).matches("(?i)omni\\S*|n\\.?d\\.?");
        String antenna = text(row, Role.ANTENNA_NAME);
        Column power = columns.power();
        return new Site(
                row.place(),
                text(row, Role.NAME),
                position,
                omni ? null : number(row, Role.AZIMUTH, "azimuthDeg"),
                noted(row, Role.HEIGHT, number(row, Role.HEIGHT, "heightM")),
                tiltDeg(row, requireNonNullElse(antenna, "")),
                power == null ? null : noted(row, power.role(), number(row, power.role(), "transmitDbm")),
                omni && antenna == null ? Site.OMNI : antenna);
    }

    private @Nullable Double tiltDeg(Table.Row row, String antenna) {
        if (columns.has(Role.TILT)) {
            return noted(row, Role.TILT, number(row, Role.TILT, "tiltDeg"));
        }
        Double mechanical = number(row, Role.MECHANICAL_TILT, "tiltDeg");
        Double rest = number(row, columns.has(Role.TOTAL_TILT) ? Role.TOTAL_TILT : Role.ELECTRICAL_TILT, "tiltDeg");
        if (rest == null) {
            return mechanical;
        }
        double builtInDeg = patternTiltDeg.applyAsDouble(antenna);
        if (builtInDeg != 0) {
            notes.add(row.place(), "the tilt that the antenna's pattern already has is taken off");
        }
        boolean same = builtInDeg != 0 && Math.abs(rest - builtInDeg) < AntennaSpec.SAME_TILT_DEG;
        return requireNonNullElse(mechanical, 0.0) + (same ? 0 : rest - builtInDeg);
    }

    private @Nullable Double number(Table.Row row, Role role, String field) {
        Column column = columns.get(role);
        if (column == null) {
            return null;
        }
        FieldSpec spec = CELL.at(field);
        return PositionColumns.<@Nullable Double>in(column, () -> {
            Double value = values.read(row, column);
            if (value != null && (value < requireNonNull(spec.least()) || value > requireNonNull(spec.most()))) {
                throw new UnreadableException("must be " + Text.number(requireNonNull(spec.least())) + " to "
                        + Text.number(requireNonNull(spec.most())) + " " + spec.unit() + ", got "
                        + Text.quote(row.cell(column.index())));
            }
            return value;
        });
    }

    private @Nullable Double noted(Table.Row row, Role role, @Nullable Double value) {
        Column column = columns.get(role);
        if (value == null && column != null) {
            notes.add(row.place(), Text.quote(column.title()) + " is empty, so the network's value holds");
        }
        return value;
    }

    private @Nullable String text(Table.Row row, Role role) {
        Column column = columns.get(role);
        String cell = column == null ? "" : row.cell(column.index());
        if (cell.isBlank() || (role != Role.NAME && CellValues.isEmpty(cell))) {
            return null;
        }
        if (cell.indexOf('\uFFFD') >= 0) {
            notes.add(row.place(), role.label + " has a character that cannot be read");
        }
        int most = requireNonNull(CELL.at("name").most()).intValue();
        if (Text.length(cell) > most) {
            notes.add(row.place(), role.label + " is cut to " + most + " characters");
        }
        return Text.shorten(cell, most);
    }
}
