//@ rule: functions.parameters.distinct
class Device {
  foreign send(byte, byte) //! compile error
}
