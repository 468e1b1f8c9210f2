//@ rule: attributes.runtime.values
#!n = 0xff
#!n = 2e3
#!n = 0
class Sample {}
System.print(Sample.attributes.self[null]["n"]) //> [255, 2000, 0]
