//@ rule: calls.subscript.syntax
class Heap {
  [index] { index }
  [] { 0 } //! compile error
}
