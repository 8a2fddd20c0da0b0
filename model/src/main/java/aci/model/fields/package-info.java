/** The scenario's fields, as scenario.schema.json beside these classes declares them. */
@NullMarked
package aci.model.fields;

import org.jspecify.annotations.NullMarked;
