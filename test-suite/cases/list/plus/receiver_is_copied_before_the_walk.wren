//@ rule: list.plus.copies-first
var list = [1]
var meddler = (2..3).map {|n| list.add(-n).abs }
System.print(list + meddler) //> [1, 2, 3]
System.print(list) //> [1, -2, -3]
