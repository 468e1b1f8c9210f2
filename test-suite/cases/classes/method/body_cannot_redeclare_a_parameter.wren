//@ rule: variables.duplicate.parameter
class Mask {
  wear(face) {
    var face = "fox" //! compile error
  }
}
