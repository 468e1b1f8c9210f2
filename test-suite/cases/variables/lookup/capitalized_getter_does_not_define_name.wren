//@ rule: classes.scope.capitalized, variables.lookup.undefined
class Shape {
  Sides { 4 }
  describe { Sides } //! compile error
}
