//@ rule: expressions.is.class-operand
class Cart {}
class Wagon is Cart {}
System.print(Wagon is Wagon.type) //> true
System.print(Wagon is Cart.type) //> false
System.print(Wagon.type is Class) //> true
