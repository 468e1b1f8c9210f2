//@ rule: modules.run.at-import
// Imports are not moved to the top.
System.print("before") //> before
import "./middle" //> middle
System.print("after") //> after
