//@ rule: variables.duplicate.parameter
class Oven {
  bake(heat, time) {
    var heat = 200 //! compile error
  }
}
