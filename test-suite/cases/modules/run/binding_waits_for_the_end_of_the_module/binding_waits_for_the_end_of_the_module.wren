//@ rule: modules.run.at-import, modules.for.binds
// The variable is assigned again after its definition.
import "./bread" for Stage
System.print(Stage) //> baked
