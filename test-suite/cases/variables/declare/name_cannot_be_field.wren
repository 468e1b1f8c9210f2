//@ rule: grammar.statement.variable
class Jar {
  fill() {
    var _level = 1 //! compile error
  }
}
