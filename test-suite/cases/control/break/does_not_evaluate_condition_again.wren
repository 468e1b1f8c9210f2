//@ rule: control.break.exits
var Say = Fn.new {|text| System.print(text) }
while (Say.call("tested") || true) { //> tested
  break
  System.print("unreachable")
}
