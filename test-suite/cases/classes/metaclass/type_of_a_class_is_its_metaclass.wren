//@ rule: classes.metaclass.own
class Loom {}
System.print(Loom.type) //> Loom metaclass
System.print(Loom is Loom.type) //> true
