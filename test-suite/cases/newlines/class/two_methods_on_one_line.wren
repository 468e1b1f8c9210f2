//@ rule: newlines.class.members
class Oars {
  left { 1 } right { 2 } //! compile error
}
