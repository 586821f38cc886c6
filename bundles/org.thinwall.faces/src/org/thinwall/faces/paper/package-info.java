/**
 * The rules of Putrayudanto et al., section 4. Given a thin shell and its opening direction, they give every face a
 * type. Where the text is wrong or silent, the comment beside the rule says how we read it.
 *
 * <h2>Steps</h2>
 *
 * <ol>
 *   <li>{@code InnerOuterSeparation} (4.1, figure 5) sets through holes aside. {@code CandidateFaces} divides the other
 *       faces into candidate inner, wall and outer faces (4.1.1) and corrects their groups (4.1.2). The separation then
 *       marks candidate transition edges (4.1.3), decides the side of each group between them (4.1.4), and takes the
 *       longest loop as the parting line (4.1.5).
 *   <li>{@code TransitionFaces} (4.2, figure 7) tries an open step (4.2.1), an extruded ridge (4.2.2), a depressed
 *       ridge (4.2.3) and a simple rim (4.2.4).
 *   <li>{@code InnerFaces} finds walls (4.3.1), bottoms (4.3.2) and step walls (4.3.3). {@code InnerProtrusions} sorts
 *       the rest (4.3.4).
 *   <li>{@code OuterFaces} (4.4, figure 10) makes a first division into walls and bottoms (4.4.1), decides the bottom
 *       type (4.4.2) and finds a stepped rim (4.4.3.1).
 *   <li>{@code OuterWallsAndBottoms} corrects that division (4.4.3.2), {@code FlangeFinder} finds flanges (4.4.3.3),
 *       and {@code OuterWallsAndBottoms} settles the groups (4.4.3.4).
 *   <li>{@code OuterProtrusions} decides the wall type (4.4.3.5) and extracts the protrusions (4.4.5). The paper's step
 *       8 (4.4.4) has no class: the faces of a concave bottom go through the same steps as the others.
 * </ol>
 *
 * <h2>Where it fails</h2>
 *
 * <p>The rules rest on exact adjacency and on few rays, so one wrong edge in the parting line spoils most of a real
 * part. The paper leaves out outer protrusions of several layers. This is why, with {@code ownRules} on, these types
 * are only proposals to a vote.
 */
@NullMarked
package org.thinwall.faces.paper;

import org.jspecify.annotations.NullMarked;
