//@ rule: variables.declare.form
class Jar {
  fill() {
    var _level = 1 //! compile error
  }
}
