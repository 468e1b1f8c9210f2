//@ rule: grammar.class.signature
class Scale {
  load(_grams) {} //! compile error
}
