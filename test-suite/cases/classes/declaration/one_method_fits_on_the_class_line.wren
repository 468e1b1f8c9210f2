//@ rule: classes.declaration.only-methods
class Dial { static reading { 42 } }
System.print(Dial.reading) //> 42
