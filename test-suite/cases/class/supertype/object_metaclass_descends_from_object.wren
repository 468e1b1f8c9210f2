//@ rule: class.supertype.core
var kind = Object.type
while (kind) {
  System.print(kind)
  kind = kind.supertype
}
//> Object metaclass
//> Class
//> Object
