//@ rule: errors.compile-line.misplaced, classes.constructor.no-return-value
class Raft {
  construct new() {
    return [ //! compile error
      1]
  }
}
