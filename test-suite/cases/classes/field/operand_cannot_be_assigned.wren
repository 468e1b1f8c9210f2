//@ rule: classes.field.assignment
class Meter {
  valid { 1 + (_units = 2) }
  invalid { 1 + _units = 2 } //! compile error
}
