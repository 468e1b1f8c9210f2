//@ rule: grammar.expression.no-trailing-comma
class Scale {
  load(grams,) {} //! compile error
}
