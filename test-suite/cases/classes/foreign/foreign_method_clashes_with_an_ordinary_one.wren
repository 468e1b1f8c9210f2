//@ rule: classes.foreign.method-syntax
class Device {
  foreign reset()
  reset() {} //! compile error
}
