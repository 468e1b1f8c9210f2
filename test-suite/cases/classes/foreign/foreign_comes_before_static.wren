//@ rule: classes.foreign.method-syntax
class Device {
  static foreign probe() //! compile error
}
