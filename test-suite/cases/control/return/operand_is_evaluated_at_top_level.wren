//@ rule: modules.run.return
// The value is not an exit status.
var Say = Fn.new {|text| System.print(text) }
return Say.call(3) //> 3
System.print("after")
