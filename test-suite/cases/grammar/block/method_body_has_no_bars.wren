//@ rule: grammar.brace.block-parameters
class Adder {
  add {|a, b| a + b } //! compile error
}
