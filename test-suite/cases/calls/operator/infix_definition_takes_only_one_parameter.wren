//@ rule: calls.operator.definition
class Order {
  <(other) { true }
  >(left, right) { true } //! compile error
}
