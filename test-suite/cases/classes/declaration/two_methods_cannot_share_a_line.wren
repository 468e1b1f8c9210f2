//@ rule: classes.declaration.only-methods
class Dial {
  low { 1 } high { 9 } //! compile error
}
