//@ rule: grammar.class.signature
class Tag {
  name=(value) {}
  colour=value {} //! compile error
}
