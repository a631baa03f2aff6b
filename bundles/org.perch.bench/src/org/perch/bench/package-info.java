/** The measurements that the docs quote, each as ratios within one run. */
@NullMarked
package org.perch.bench;

import org.jspecify.annotations.NullMarked;
