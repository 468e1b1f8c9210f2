//@ rule: list.times.result
var grid = [[0] * 2] * 2
grid[0][1] = 5
System.print(grid) //> [[0, 5], [0, 5]]
