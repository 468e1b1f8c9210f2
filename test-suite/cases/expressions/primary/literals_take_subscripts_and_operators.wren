//@ rule: expressions.primary.literal
System.print("moss"[1]) //> o
System.print([4, 5, 6][2]) //> 6
System.print({"k": 7}["k"] + 1) //> 8
System.print([1] + [2]) //> [1, 2]
System.print(!{}) //> false
