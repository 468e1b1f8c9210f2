//@ rule: variables.duplicate.parameter
class Dial {
  angle=(value) {
    var value //! compile error
  }
}
