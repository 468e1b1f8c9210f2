//@ rule: classes.method.duplicate
class Oven {
  dial { 0 }
  dial=(mark) {}
  dial=(level) {} //! compile error
}
