//@ rule: modules.scope.home
// The caller has a variable of the same name.
var count = 100
import "./clicker" for Click
Click.call()
System.print([Click.call(), count]) //> [2, 100]
