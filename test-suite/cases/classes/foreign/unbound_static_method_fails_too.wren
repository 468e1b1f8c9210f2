//@ rule: classes.foreign.unbound-method
class Sensor {
  static kind { "heat" }
  foreign static count //! runtime error
}
