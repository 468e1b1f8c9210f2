//@ rule: class.to-string.name
class Otter {}
System.print([Otter.type.toString, Class.toString]) //> [Otter metaclass, Class]
