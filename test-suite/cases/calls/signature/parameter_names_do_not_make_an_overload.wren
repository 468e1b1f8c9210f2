//@ rule: classes.method.duplicate
class Kiln {
  fire(minutes) {}
  fire(minutes, heat) {}
  fire(heat) {} //! compile error
}
