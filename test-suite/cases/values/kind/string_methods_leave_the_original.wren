//@ rule: values.kind.immutable
var name = " Tern "
var others = [name.trim(), name.replace("T", "F"), name + "!", name * 2]
System.print("[%(name)]") //> [ Tern ]
System.print(others[0]) //> Tern
