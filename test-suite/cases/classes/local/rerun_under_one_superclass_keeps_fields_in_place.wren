//@ rule: classes.local.rerun-with-inheritance
// Fields that moved along at each run would leave the first instance's `first` reading its `_second`.
class Hull {
  construct new() { _keel = "keel" }
}
var build = Fn.new {
  class Boat is Hull {
    construct new() {
      _first = "first"
      _second = "second"
    }
    first { _first }
  }
  return Boat
}
var early = build.call().new()
build.call()
System.print(early.first) //> first
