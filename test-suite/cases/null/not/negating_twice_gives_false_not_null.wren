//@ rule: null.not.true
var missing = null
System.print(!(!missing)) //> false
