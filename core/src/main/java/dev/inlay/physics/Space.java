package dev.inlay.physics;

/** The tables of one world's physics, which its stages share. */
final class Space {
  final Rigids rigids = new Rigids();
  final Pieces pieces = new Pieces(rigids);
  final Links links = new Links(rigids, pieces);
  final Footings footings = new Footings(rigids, pieces);
  final BroadPhase broadPhase = new BroadPhase(rigids, pieces, links);
  final Touches touches = new Touches(rigids, pieces, links);
}
