//@ rule: classes.scope.local-first
class Lens {
  static zoom { "method" }
  static focus() {
    var zoom = "captured"
    return Fn.new { zoom }
  }
}
System.print(Lens.focus().call()) //> captured
