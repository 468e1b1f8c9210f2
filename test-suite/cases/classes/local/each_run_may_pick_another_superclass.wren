//@ rule: classes.local.fresh
class Red {
  color { "red" }
}
class Blue {
  color { "blue" }
}
var flagOf = Fn.new {|base|
  class Flag is base {
    construct new() {}
    describe { color + " flag" }
  }
  return Flag.new()
}
var flags = [flagOf.call(Red), flagOf.call(Blue)]
System.print([flags[0].describe, flags[1].describe]) //> [red flag, blue flag]
