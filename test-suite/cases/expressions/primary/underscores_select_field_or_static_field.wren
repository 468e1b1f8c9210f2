//@ rule: expressions.primary.name
class Jar {
  construct new() {
    _lid = "field"
    __lid = "static field"
    var lid = "variable"
    System.print([_lid, __lid, lid]) //> [field, static field, variable]
  }
}
Jar.new()
