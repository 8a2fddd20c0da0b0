/** Cuts users' files into scenarios. Checking those is left to the reader in model. */
@NullMarked
package aci.files.scenarios;

import org.jspecify.annotations.NullMarked;
