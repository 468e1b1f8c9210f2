//@ rule: grammar.class.signature
class Heap {
  [index] { index }
  [] { 0 } //! compile error
}
