//@ rule: calls.setter.definition
class Tag {
  name=(value) {}
  colour=value {} //! compile error
}
