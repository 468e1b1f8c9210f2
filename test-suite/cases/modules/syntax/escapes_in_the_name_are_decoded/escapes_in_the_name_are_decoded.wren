//@ rule: grammar.statement.import, modules.path.identity
// Both literals have the same value, so the module runs once.
import "./\x74ool\u0073"
import "./tools" for Wrench
//> tools ran
System.print(Wrench) //> 13 mm
