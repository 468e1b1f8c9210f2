//@ rule: classes.method.duplicate
class Oven {
  construct new(watts) {}
  construct new() {}
  construct new(amps) {} //! compile error
}
