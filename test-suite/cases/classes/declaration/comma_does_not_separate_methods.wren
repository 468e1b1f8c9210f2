//@ rule: grammar.class.form
class Dial {
  low { 1 }, //! compile error
  high { 9 }
}
