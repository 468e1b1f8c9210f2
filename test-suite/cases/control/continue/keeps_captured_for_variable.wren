//@ rule: control.continue.scopes
var readers = {}
for (key in ["p", "q"]) {
  readers[key] = Fn.new { key }
  if (key == "p") continue
  key = "changed"
}
System.print(readers["p"].call()) //> p
System.print(readers["q"].call()) //> changed
