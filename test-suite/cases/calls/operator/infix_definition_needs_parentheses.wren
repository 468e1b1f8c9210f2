//@ rule: calls.operator.definition
class Pipe {
  &(other) { this }
  | other { this } //! compile error
}
