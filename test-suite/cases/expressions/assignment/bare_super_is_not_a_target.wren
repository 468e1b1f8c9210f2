//@ rule: grammar.expression.assignment-target
class Dimmer {
  level=(value) {
    super.level = value
    super = value //! compile error
  }
}
