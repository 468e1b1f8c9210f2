//@ rule: classes.subscript.setter
class Locker {
  []=(item) {} //! compile error
}
