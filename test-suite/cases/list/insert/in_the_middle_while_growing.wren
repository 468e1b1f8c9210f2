//@ rule: list.insert.position, list.class.size
var list = []
for (n in 1..18) list.insert((list.count / 2).floor, n)
System.print(list) //> [2, 4, 6, 8, 10, 12, 14, 16, 18, 17, 15, 13, 11, 9, 7, 5, 3, 1]
