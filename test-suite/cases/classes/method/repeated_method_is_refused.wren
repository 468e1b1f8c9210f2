//@ rule: classes.method.duplicate
class Oven {
  heat(celsius) {}
  cool() {}
  heat(fahrenheit) {} //! compile error
}
