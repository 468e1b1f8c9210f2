//@ rule: classes.method.parameters-are-locals
class Mask {
  wear(face) {
    var face = "fox" //! compile error
  }
}
