//@ rule: grammar.class.modifiers
// There are no abstract methods.
class Figure { area() } //! compile error
