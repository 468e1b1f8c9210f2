//@ rule: control.return.bare
var guard = Fn.new {|ok|
  var local = "not the result"
  if (!ok) return
  return "passed"
}
System.print(guard.call(false)) //> null
System.print(guard.call(true)) //> passed
