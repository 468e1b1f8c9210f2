//@ rule: newlines.assignment.before-equals
class Helm {
  static angle=(n) { n }
}
Helm.angle
  = 15 //! compile error
