//@ rule: classes.method.duplicate
class Oven {
  - { 0 }
  -(other) { 1 }
  -(other) { 2 } //! compile error
}
