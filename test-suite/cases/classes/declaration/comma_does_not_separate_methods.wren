//@ rule: classes.declaration.only-methods
class Dial {
  low { 1 }, //! compile error
  high { 9 }
}
