//@ rule: variables.assign.target
class Mask {
  swap(other) { this = other } //! compile error
}
