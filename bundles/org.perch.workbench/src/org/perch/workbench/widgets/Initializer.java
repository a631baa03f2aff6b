package org.perch.workbench.widgets;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks the method that sets a view's fields, which the nullness check then takes as set. */
@Target(ElementType.METHOD)
public @interface Initializer {}
