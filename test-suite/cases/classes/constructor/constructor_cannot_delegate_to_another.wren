//@ rule: classes.constructor.not-on-instance, calls.missing.error
class Match {
  construct new(length) {}
  construct short() {
    new(3) //! runtime error: Match does not implement 'new(_)'.
  }
}
Match.short()
