//@ rule: classes.declaration.creates-class
class Salt {}
class Sugar {}
System.print(Salt == Sugar) //> false
System.print(Salt == Salt) //> true
