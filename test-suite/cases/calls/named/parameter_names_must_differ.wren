//@ rule: functions.parameters.distinct
class Grid {
  at(x, y) {}
  near(x, x) {} //! compile error
}
