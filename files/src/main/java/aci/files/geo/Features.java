package aci.files.geo;

import aci.files.Source;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the features of a GeoJSON or KML file one by one. */
public final class Features {
    private Features() {}

    /** Gives the system of coordinates that the file names, if it does. */
    public static @Nullable String read(Source file, Consumer<Feature> each) throws IOException {
        if (file.format() == Source.Format.JSON) {
            return new GeoJsonReader(each).read(file);
        }
        KmlReader.read(file, each);
        return Projection.WGS_84;
    }
}
