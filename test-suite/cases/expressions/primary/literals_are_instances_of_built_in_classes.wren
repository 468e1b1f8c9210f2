//@ rule: expressions.primary.literal
System.print(true.type) //> Bool
System.print(null.type) //> Null
System.print(0x1f.type) //> Num
System.print("a%(1)".type) //> String
System.print([].type) //> List
System.print({}.type) //> Map
