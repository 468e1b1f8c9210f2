//@ rule: classes.foreign.method-syntax, classes.method.parameters
class Device {
  foreign send(byte, byte) //! compile error
}
