//@ rule: list.slice.exclusive
var list = [1, 2, 3]
System.print([list[0...0], list[2...2], list[-1...-1]]) //> [[], [], []]
System.print([list[2...-1], list[-3...0]]) //> [[], []]
