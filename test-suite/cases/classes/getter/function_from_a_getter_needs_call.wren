//@ rule: calls.signature.kinds, calls.missing.error
class Toolbox {
  construct new() {}
  doubler { Fn.new {|n| n * 2 } }
}
var box = Toolbox.new()
System.print(box.doubler.call(4)) //> 8
box.doubler(4) //! runtime error: Toolbox does not implement 'doubler(_)'.
