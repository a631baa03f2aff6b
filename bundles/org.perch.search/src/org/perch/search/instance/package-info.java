/** A problem cut down to what the algorithms need, on primitive arrays. Not API. */
@NullMarked
package org.perch.search.instance;

import org.jspecify.annotations.NullMarked;
