//@ rule: errors.line.innermost, calls.missing.error
// The line that uses the operator is only a caller.
class Metres {
  static +(other) {
    return other.metres //! runtime error: Num does not implement 'metres'.
  }
}
Metres + 3
