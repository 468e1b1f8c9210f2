//@ rule: values.kind.objects
for (value in [false, "text", Num]) {
  var kind = value.type
  while (kind.supertype) kind = kind.supertype
  System.print(kind)
}
//> Object
//> Object
//> Object
