//@ rule: classes.method.duplicate
class Debt {
  - { this }
  -(other) { this }
  -(amount) { this } //! compile error
}
