//@ rule: modules.scope.separate
// The module's definition and assignment leave this one alone.
var colour = "blue"
import "./painter" //> green
System.print(colour) //> blue
