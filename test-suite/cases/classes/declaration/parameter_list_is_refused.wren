//@ rule: classes.declaration.syntax
// Parameters belong to a constructor.
class Pair(left, right) {} //! compile error
