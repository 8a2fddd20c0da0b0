/** The files of the page, and the report that is made of them. */
@NullMarked
package aci.scenarios.web;

import org.jspecify.annotations.NullMarked;
