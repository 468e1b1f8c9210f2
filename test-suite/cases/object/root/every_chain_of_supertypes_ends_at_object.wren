//@ rule: object.root.every-value
for (value in [false, "text", Num]) {
  var kind = value.type
  while (kind.supertype) kind = kind.supertype
  System.print(kind)
}
//> Object
//> Object
//> Object
