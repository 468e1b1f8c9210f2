//@ rule: newlines.class.members
class Dial {
  low { 1 } high { 9 } //! compile error
}
