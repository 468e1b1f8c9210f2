//@ rule: classes.field.in-function
class Desk {
  construct new() {
    Fn.new {
      var before = "pen"
      _drawer = "ink"
      var copy = _drawer
      var after = "nib"
      System.print([before, copy, after]) //> [pen, ink, nib]
    }.call()
  }
}
Desk.new()
