/** The scenario's fields, as docs/api/scenario.schema.json declares them. */
@NullMarked
package aci.model.fields;

import org.jspecify.annotations.NullMarked;
