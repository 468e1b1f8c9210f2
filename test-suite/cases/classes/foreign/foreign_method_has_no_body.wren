//@ rule: classes.foreign.method-syntax
class Device {
  foreign reset() {} //! compile error
}
