//@ rule: newlines.class.members
class Dial { static reading { 42 } }
System.print(Dial.reading) //> 42
