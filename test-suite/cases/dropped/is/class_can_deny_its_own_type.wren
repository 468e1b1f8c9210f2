//@ rule: dropped.is.fixed-meaning
class Shy {
  construct new() {}
  is(kind) { false }
}
System.print([Shy.new() is Shy, Shy.new() is Object]) //> [false, false]
