//@ rule: class.name.declared
class Heron {}
System.print([Heron.name.type, Heron.name.count, Heron.name == "Heron"]) //> [String, 5, true]
