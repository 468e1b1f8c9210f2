//@ rule: classes.field.outside-instance-method
class Jug {
  fill() { _level = 1 }
}
_level = 2 //! compile error
