package aci.files.sites;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user may say about a list of sites, as it was typed.
 *
 * @param where each {@code COLUMN=VALUE}
 * @param columns each {@code FIELD=TITLE}
 * @param near {@code LAT,LON}
 * @param gainDbi what to take off a radiated power
 */
public record SiteOptions(
        List<String> where,
        List<String> columns,
        @Nullable String near,
        @Nullable Double withinM,
        @Nullable String crs,
        @Nullable String sheet,
        @Nullable Double gainDbi,
        boolean skipBadRows) {}
