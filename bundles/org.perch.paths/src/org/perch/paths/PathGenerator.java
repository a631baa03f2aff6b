package org.perch.paths;


/** Generates routes. Perch implements it; plugins only call it. */
public interface PathGenerator {}
