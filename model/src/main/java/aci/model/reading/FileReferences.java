package aci.model.reading;

import aci.model.scenario.Remark;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;

/** Refuses {@code {"file": ...}}, which only the command replaces with what the file holds. */
final class FileReferences {
    private FileReferences() {}

    /** Tells whether there are any. */
    static boolean refuse(JsonNode root, Remarks remarks) {
        int before = remarks.errorCount();
        root.forEachEntry((name, value) -> refuse(value, Field.childPath(Remark.WHOLE, name), remarks));
        return remarks.errorCount() > before;
    }

    private static void refuse(JsonNode node, String path, Remarks remarks) {
        if (node.path("file").isTextual()) {
            remarks.error(
                    path,
                    "names the file " + Text.quote(node.get("file").asText()) + ", but the services never open a path."
                            + " aci run reads a file that stands for a network's cells, an antenna, a mask or an area;"
                            + " any other client must send the values, which aci sites, antennas and masks import print");
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                if (node.get(i).isObject()) {
                    refuse(node.get(i), path + "[" + i + "]", remarks);
                }
            }
        } else {
            node.forEachEntry((name, value) -> {
                if (value.isContainerNode()) {
                    refuse(value, Field.childPath(path, name), remarks);
                }
            });
        }
    }
}
