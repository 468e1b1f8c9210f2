//@ rule: grammar.expression.map-key
var names = ["fore", "aft"]
System.print({names[1].count: 0}) //> {3: 0}
System.print({names.join("&"): 0}) //> {fore&aft: 0}
