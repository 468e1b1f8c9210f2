//@ rule: classes.constructor.not-on-instance, calls.missing.error
class Match {
  construct new() {}
}
var match = Match.new()
match.new() //! runtime error: Match does not implement 'new()'.
