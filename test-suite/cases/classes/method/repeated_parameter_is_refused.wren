//@ rule: functions.parameters.distinct
class Scale {
  weigh(left, right) {}
  tare(pan, pan) {} //! compile error
}
