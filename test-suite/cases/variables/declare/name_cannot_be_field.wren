//@ rule: grammar.statement.variable, lexical.field.not-a-name
class Jar {
  fill() {
    var _level = 1 //! compile error
  }
}
