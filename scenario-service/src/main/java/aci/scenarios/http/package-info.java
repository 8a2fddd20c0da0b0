/** The HTTP API and the page. */
@NullMarked
package aci.scenarios.http;

import org.jspecify.annotations.NullMarked;
