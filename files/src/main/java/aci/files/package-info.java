/** Users' files, and what their readers have to say of them. */
@NullMarked
package aci.files;

import org.jspecify.annotations.NullMarked;
