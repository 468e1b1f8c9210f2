//@ rule: null.not.true
var missing
System.print(!(!missing)) //> false
