/** How the services reach a kind of study. This module is internal, and may change with any release. */
@NullMarked
package aci.study;

import org.jspecify.annotations.NullMarked;
