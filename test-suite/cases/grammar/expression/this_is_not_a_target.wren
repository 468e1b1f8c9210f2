//@ rule: grammar.expression.assignment-target
class Self {
  become(other) { this = other } //! compile error
}
