//@ rule: class.attributes.holder
var holder = ClassAttributes.new("own", [1])
System.print([holder.self, holder.methods]) //> [own, [1]]
System.print(holder.toString) //> attributes:own methods:[1]
