//@ rule: grammar.expression.assignment-target
class Meter {
  valid { 1 + (_units = 2) }
  invalid { 1 + _units = 2 } //! compile error
}
