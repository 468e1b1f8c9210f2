//@ rule: grammar.class.signature
class Pipe {
  &(other) { this }
  | other { this } //! compile error
}
