//@ rule: list.to-string.format
var row = [0]
System.print("grid: %([row, row])") //> grid: [[0], [0]]
