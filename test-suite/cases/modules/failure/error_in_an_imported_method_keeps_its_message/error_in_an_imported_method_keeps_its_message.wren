//@ rule: modules.scope.home, modules.run.at-import
// The import itself succeeded, so the line in this file is that of the call.
import "./scales" for Scales
System.print(Scales.weigh(2)) //> 2 kg
Scales.weigh(500) //! runtime error: Over 150 kg.
