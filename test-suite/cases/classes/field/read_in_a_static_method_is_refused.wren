//@ rule: classes.field.outside-instance-method
class Jug {
  level { _level }
  static level { _level } //! compile error
}
