/** Users' scenario files, turned into records. */
@NullMarked
package aci.cli.input;

import org.jspecify.annotations.NullMarked;
