//@ rule: modules.scope.home
// Control crosses between the modules twice.
import "./wrapper" for Wrap
var Mark = "!"
System.print(Wrap.call { "hey" + Mark }) //> *hey!*
