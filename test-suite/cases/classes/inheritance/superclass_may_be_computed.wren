//@ rule: classes.inheritance.superclass-expression
class Gas {}
class Liquid {}
var hot = true
class Water is (hot ? Gas : Liquid) {}
System.print(Water.supertype) //> Gas
