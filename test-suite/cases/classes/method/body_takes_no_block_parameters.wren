//@ rule: grammar.brace.block-parameters
class Figure {
  scale {|factor| factor } //! compile error
}
