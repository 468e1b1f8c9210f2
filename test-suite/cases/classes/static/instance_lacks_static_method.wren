//@ rule: classes.static.separate, calls.missing.error
class Choir {
  construct new() {}
  static size { 40 }
}
System.print(Choir.size) //> 40
Choir.new().size //! runtime error: Choir does not implement 'size'.
