/**
 * The course of a solve that both built-in searches share: parts, incumbents, bounds and time. Not
 * API.
 */
@NullMarked
package org.perch.search;

import org.jspecify.annotations.NullMarked;
