//@ rule: classes.local.rerun-with-inheritance
// The class's one field comes after none in the first run, and after two in the second.
class Bare {
  construct new() {}
}
class Rigged {
  construct new() {
    _mast = "mast"
    _sail = "sail"
  }
  rig { [_mast, _sail] }
}
var derive = Fn.new {|base|
  class Named is base {
    construct new(name) {
      super()
      _name = name
    }
    name { _name }
  }
  return Named
}
var raft = derive.call(Bare).new("raft")
var sloop = derive.call(Rigged).new("sloop")
System.print([raft.name, sloop.name, sloop.rig]) //> [raft, sloop, [mast, sail]]
