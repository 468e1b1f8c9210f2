//@ rule: modules.run.at-import
// Each module waits for the one it imports.
import "./outer"
//> outer starts
//> inner
//> outer ends
System.print("main") //> main
