//@ rule: grammar.class.signature
class Order {
  <(other) { true }
  >(left, right) { true } //! compile error
}
