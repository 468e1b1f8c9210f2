//@ rule: modules.run.once
// It can still bind variables.
import "./boiler" //> firing up
import "./boiler" for Pressure
System.print(Pressure) //> 3
