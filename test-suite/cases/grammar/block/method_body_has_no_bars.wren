//@ rule: grammar.block.as-statement
class Adder {
  add {|a, b| a + b } //! compile error
}
