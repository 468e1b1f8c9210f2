//@ rule: num.equality.nan
var lost = 0 / 0
var others = [0, 1, -1, 1 / 0]
System.print(others.count {|other| lost == other || other == lost }) //> 0
System.print(others.count {|other| lost != other && other != lost }) //> 4
