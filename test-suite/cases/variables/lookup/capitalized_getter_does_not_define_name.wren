//@ rule: variables.lookup.undefined, variables.lookup.in-method
class Shape {
  Sides { 4 }
  describe { Sides } //! compile error
}
