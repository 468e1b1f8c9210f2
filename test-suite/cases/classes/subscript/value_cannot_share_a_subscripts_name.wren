//@ rule: functions.parameters.distinct
class Locker {
  [item]=(item) {} //! compile error
}
