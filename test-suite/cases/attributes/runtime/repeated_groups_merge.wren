//@ rule: attributes.runtime.merged-groups
#!spin(rpm = 800, quiet)
#!spin(rpm = 1200)
class Cycle {}
var spin = Cycle.attributes.self["spin"]
System.print([spin["rpm"], spin["quiet"]]) //> [[800, 1200], [null]]
