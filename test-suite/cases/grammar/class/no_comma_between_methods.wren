//@ rule: grammar.class.form
class Sides {
  port { 1 }, //! compile error
  starboard { 2 }
}
