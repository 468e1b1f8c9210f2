//@ rule: functions.closure.outlives-scope
var trail = Fn.new {|path| Fn.new {|step| path = path + step } }
var walk = trail.call(">")
walk.call("N")
walk.call("E")
System.print(walk.call("S")) //> >NES
