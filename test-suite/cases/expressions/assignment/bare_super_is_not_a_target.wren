//@ rule: expressions.assignment.invalid-target
class Dimmer {
  level=(value) {
    super.level = value
    super = value //! compile error
  }
}
