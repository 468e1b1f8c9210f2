//@ rule: classes.scope.capitalized
class Circle {
  Pi { 3 }
  girth(width) { Pi * width } //! compile error
}
