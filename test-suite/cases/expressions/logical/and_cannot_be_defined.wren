//@ rule: expressions.logical.not-overloadable
class Filter {
  &(other) { this }
  &&(other) { this } //! compile error
}
