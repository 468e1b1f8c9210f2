//@ rule: modules.run.return
// The number does not become an exit code.
var Say = Fn.new {|text| System.print(text) }
return Say.call(3) //> 3
System.print("went on")
