//@ rule: classes.inheritance.default-object
class Implied {}
class Stated is Object {}
System.print([Implied.supertype, Stated.supertype]) //> [Object, Object]
