//@ rule: classes.metaclass.direct
class Boot {}
class Wader is Boot {}
System.print([Boot.type.supertype, Wader.type.supertype]) //> [Class, Class]
