//@ rule: variables.declare.default-null
var cargo
System.print(cargo) //> null
cargo = "tea"
System.print(cargo) //> tea
