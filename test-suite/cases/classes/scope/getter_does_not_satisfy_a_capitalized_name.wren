//@ rule: classes.scope.capitalized, variables.lookup.undefined
class Circle {
  Pi { 3 }
  girth(width) { Pi * width } //! compile error
}
