/** How a command ends when it cannot do its work. */
@NullMarked
package aci.cli.exit;

import org.jspecify.annotations.NullMarked;
