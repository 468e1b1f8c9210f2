//@ rule: functions.closure.shared
var cell = Fn.new {|value| [Fn.new { value }, Fn.new {|next| value = next }] }.call("old")
System.print(cell[0].call()) //> old
cell[1].call("new")
System.print(cell[0].call()) //> new
