//@ rule: grammar.expression.operands
class Figure {
  scale {|factor| factor } //! compile error
}
