//@ rule: class.name.declared
class Heron {}
var Bird = Heron
System.print(Bird.name) //> Heron
