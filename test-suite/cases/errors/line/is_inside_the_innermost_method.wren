//@ rule: errors.line.innermost, calls.missing.error
// Two callers are on the stack, one above and one below.
class Relay {
  static first() { second() }
  static second() {
    var ready = true
    ready.go //! runtime error: Bool does not implement 'go'.
  }
}
Relay.first()
