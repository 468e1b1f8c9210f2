//@ rule: sequence.join.result
var cells = ["", "", "x", ""]
System.print(cells.join(",")) //> ,,x,
