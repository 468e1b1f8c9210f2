//@ rule: modules.cycle.main, modules.cycle.current-value
// The other module imports this file.
System.print("main starts") //> main starts
var Host = "the main module"
import "./guest" //> invited by the main module
