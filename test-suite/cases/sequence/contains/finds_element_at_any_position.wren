//@ rule: sequence.contains.result
var tools = ["awl", "saw", "adze"]
System.print(tools.contains("awl")) //> true
System.print(tools.contains("saw")) //> true
System.print(tools.contains("adze")) //> true
System.print(tools.contains("axe")) //> false
