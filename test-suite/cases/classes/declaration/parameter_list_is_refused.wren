//@ rule: grammar.class.form
// Parameters belong to a constructor.
class Pair(left, right) {} //! compile error
