//@ rule: attributes.syntax.key
#!size_2 = 1
#!Size_2 = 2
class Shoe {}
var keys = Shoe.attributes.self[null]
System.print([keys["size_2"], keys["Size_2"], keys.count]) //> [[1], [2], 2]
