//@ rule: classes.method.duplicate
class Device {
  foreign reset()
  reset() {} //! compile error
}
