//@ rule: grammar.expression.assignment-target
class Mask {
  swap(other) { this = other } //! compile error
}
