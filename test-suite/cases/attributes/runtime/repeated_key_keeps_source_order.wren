//@ rule: attributes.runtime.repeats
#!step = wash
#!other
#!step = rinse
#!step = wash
class Cycle {}
System.print(Cycle.attributes.self[null]["step"]) //> [wash, rinse, wash]
