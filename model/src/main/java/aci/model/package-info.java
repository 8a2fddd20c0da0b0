/** The vocabulary that all services share. */
@NullMarked
package aci.model;

import org.jspecify.annotations.NullMarked;
