//@ rule: class.to-string.name, classes.metaclass.own
class Otter {}
System.print([Otter.type.toString, Class.toString]) //> [Otter metaclass, Class]
