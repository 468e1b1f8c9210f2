//@ rule: object.not.false
var count = 0
System.print(!(!count)) //> true
