//@ rule: classes.inheritance.superclass-expression
class Wood {}
var stock = {"chair": Wood}
class Chair is stock["chair"] {}
System.print(Chair.supertype) //> Wood
