package org.beerpath.internal.graph;

/** The first and last vertex of a path, and its length; NaN if only unpacking it can tell. */
public record Span(int first, int last, double length) {}
