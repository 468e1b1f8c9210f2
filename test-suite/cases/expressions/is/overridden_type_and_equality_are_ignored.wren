//@ rule: expressions.is.by-identity
class Anything {
  static ==(other) { true }
}
class Mimic {
  construct new() {}
  type { Anything }
}
System.print(Mimic.new() is Anything) //> false
System.print(Mimic.new() is Mimic) //> true
