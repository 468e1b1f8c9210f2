//@ rule: list.filled.result
var grid = List.filled(3, [0])
grid[2][0] = 7
System.print(grid) //> [[7], [7], [7]]
