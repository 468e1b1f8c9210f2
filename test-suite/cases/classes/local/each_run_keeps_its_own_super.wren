//@ rule: classes.local.rerun-with-inheritance
class Bell {
  sound { "ding" }
}
class Horn {
  sound { "toot" }
}
var twice = Fn.new {|base|
  class Twice is base {
    construct new() {}
    sound { super + Fn.new { super.sound }.call() }
  }
  return Twice.new()
}
var bell = twice.call(Bell)
var horn = twice.call(Horn)
System.print([bell.sound, horn.sound]) //> [dingding, toottoot]
