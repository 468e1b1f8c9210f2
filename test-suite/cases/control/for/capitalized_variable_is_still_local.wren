//@ rule: control.for.variable-scope
for (Item in ["loop"]) System.print(Item) //> loop
var Item = "module"
System.print(Item) //> module
