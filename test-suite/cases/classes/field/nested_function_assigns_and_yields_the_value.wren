//@ rule: classes.field.in-function
class Safe {
  construct new() {}
  code { _code }
  changer { Fn.new { Fn.new {|code| _code = code } } }
}
var safe = Safe.new()
System.print(safe.changer.call().call(77)) //> 77
System.print(safe.code) //> 77
