//@ rule: classes.metaclass.hierarchy
class Boot {}
class Wader is Boot {}
System.print(Wader is Boot.type) //> false
System.print(Wader is Class) //> true
