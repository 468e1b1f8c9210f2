//@ rule: classes.declaration.creates-class
// A class needs no members.
class Lantern {}

System.print(Lantern) //> Lantern
System.print(Lantern is Class) //> true
