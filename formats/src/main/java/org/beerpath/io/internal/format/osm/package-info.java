/**
 * OpenStreetMap, in five steps.
 *
 * <ol>
 *   <li>{@code Elements}: the nodes, ways and relations of PBF, XML or JSON.
 *   <li>{@code WayRules} and {@code NodeRules}: what their tags mean for a profile.
 *   <li>{@code Ways}: the stretches between junctions, with their times.
 *   <li>{@code Premises}, {@code Zones}, {@code BannedTurns} and {@code UTurns}: which walks along
 *       the stretches are lawful.
 *   <li>{@code Expansion}: a plain graph of those walks, made by copying junctions.
 * </ol>
 */
@NullMarked
package org.beerpath.io.internal.format.osm;

import org.jspecify.annotations.NullMarked;
